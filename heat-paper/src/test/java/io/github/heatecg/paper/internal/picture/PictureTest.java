package io.github.heatecg.paper.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
  /** The stored rows are 123 and 456. The EXIF standard names the sides that they belong on. */
  @ParameterizedTest
  @CsvSource({
    "1, 123 456", "2, 321 654", "3, 654 321", "4, 456 123",
    "5, 14 25 36", "6, 41 52 63", "7, 63 52 41", "8, 36 25 14"
  })
  void appliesEachExifOrientation(int orientation, String shown) {
    BufferedImage stored = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    stored.setRGB(0, 0, 3, 2, new int[] {1, 2, 3, 4, 5, 6}, 0, 3);
    Picture picture = new Picture(stored, orientation);
    StringJoiner rows = new StringJoiner(" ");
    for (int y = 0; y < picture.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < picture.width(); x++) {
        row.append((int) picture.brightness(Channel.BLUE, x, y));
      }
      rows.add(row);
    }
    assertThat(rows).hasToString(shown);
  }

  @Test
  void halvesWhatIsShownAndNotWhatIsStored() {
    BufferedImage stored = new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB);
    stored.setRGB(0, 0, 4, 2, new int[] {10, 20, 200, 210, 30, 40, 220, 250}, 0, 4);
    Picture half = new Picture(stored, 8).halved();
    assertThat(half.width()).isEqualTo(1);
    assertThat(half.brightness(Channel.BLUE, 0, 0)).isEqualTo(220);
    assertThat(half.brightness(Channel.BLUE, 0, 1)).isEqualTo(25);
  }

  @Test
  void showsTransparentPixelsAsWhite() {
    Picture picture = new Picture(new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB), 1);
    assertThat(picture.brightness(Channel.GREEN, 1, 1)).isEqualTo(255);
  }
}
