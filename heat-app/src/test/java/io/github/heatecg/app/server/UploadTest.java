package io.github.heatecg.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.heatecg.api.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class UploadTest {
  private static final byte[] FORM =
      new Form().file("100.hea", new byte[20]).field("beats-ms", "0 600").bytes();

  @Property(seed = "1", tries = 200)
  void aFileComesOutOfAFormByteForByte(@ForAll byte[] content) {
    Upload upload = Upload.of(Form.CONTENT_TYPE, new Form().file("EKG Süd.dat", content).bytes());

    assertThat(upload.files()).containsOnlyKeys("EKG Süd.dat");
    assertThat(upload.files().get("EKG Süd.dat")).isEqualTo(content);
  }

  @Property(seed = "2", tries = 1000)
  void aDamagedFormIsReadOrCalledBadInput(
      @ForAll @IntRange(max = 1000) int place, @ForAll byte value) {
    byte[] damaged = FORM.clone();
    damaged[place % damaged.length] = value;

    assertReadOrBadInput(Form.CONTENT_TYPE, damaged);
  }

  @Property(seed = "3", tries = 500)
  void soIsAFormWithAnOddBoundary(
      @ForAll @Chars({'"', '\\', ';', '=', ' ', '-', 'x', 'ü'}) @StringLength(max = 8)
          String boundary) {
    assertReadOrBadInput("multipart/form-data; boundary=" + boundary, FORM);
  }

  private static void assertReadOrBadInput(String contentType, byte[] body) {
    assertThat(catchThrowable(() -> Upload.of(contentType, body)))
        .satisfiesAnyOf(
            failure -> assertThat(failure).isNull(),
            failure -> assertThat(failure).isInstanceOf(InputException.class));
  }
}
