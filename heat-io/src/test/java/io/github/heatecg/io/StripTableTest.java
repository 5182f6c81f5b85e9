package io.github.heatecg.io;

import static io.github.heatecg.io.Fixtures.OPTIONS;
import static io.github.heatecg.io.Fixtures.READER;
import static io.github.heatecg.io.Fixtures.assertRefused;
import static io.github.heatecg.io.Fixtures.utf8;
import static io.github.heatecg.io.Fixtures.xlsx;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.ReadOptions.Unit;
import io.github.heatecg.io.StripTable.Row;
import io.github.heatecg.testing.RealData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripTableTest {
  @TempDir Path folder;

  @Test
  void aBadRowDoesNotStopTheOthers() {
    List<Row> rows =
        table(
                "id,rr_ms,note\na,591 759,\"two\nlines, quoted\"\nb,591 0\nc,\"591 759\nd,591,759,603\ne,\nf,591 x\n#7,600 700,\"ok\"\n")
            .rows()
            .toList();
    assertThat(rows).extracting(Row::id).containsExactly("a", "b", "c", "d", "e", "f", "#7");
    assertThat(rows.get(0).cell("Note")).contains("two\nlines, quoted");
    assertRefused(rows.get(1)::recording, "line 4", "interval 2 of 2");
    assertRefused(rows.get(2)::recording, "line 5", "quotation mark");
    assertRefused(rows.get(3)::recording, "line 6", "4 cells");
    assertRefused(rows.get(4)::recording, "line 7", "neither");
    assertRefused(rows.get(5)::recording, "line 8, value 2", "\"x\"");
    assertThat(rows.get(6).recording().intervals().intervalsMillis()).containsExactly(600, 700);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFid,label,rr_ms\r\nZoë,AFL,591.5 1114 603\r\n,,\r\n",
        "\"id\"\t\"label\"\t\"rr_ms\"\n\"1\"\t\"Zoë\"\t\"AFL\"\t\"c(591.5, 1114, 603)\"",
        "id,label,rr_ms\nZoë,AFL,\"[np.float64(591.5), np.float64(1114.0), np.float64(603.0)]\"",
        "| id | label | rr_ms |\n|---|---|---|\n| Zoë | AFL | 591.5 1114 603 |",
        "Ward 7\n\n# comment\nID;Label;RR (ms)\n Zoë ;AFL;591,5  1.114 603",
        "\tid\tlabel\trr_ms\n0\tZoë\tAFL\t591.5, 1114, 603",
        "\"id\",\"label\",\"rr_ms\"\n\"Zoë\",\"AFL\",\"[591.5,1114,603]\""
      })
  void readsTablesAsTheyAreSaved(String text) {
    assertOneStrip(table(text));
  }

  @Test
  void readsOtherEncodingsAndWorkbooks() {
    String text = "id,label,rr_ms\nZoë,AFL,591.5 1114 603\n";
    assertOneStrip(table(text.getBytes(UTF_16)));
    assertOneStrip(table(text.getBytes(ISO_8859_1)));
    assertOneStrip(
        table(
            xlsx(
                book -> {
                  Worksheet sheet = book.newWorksheet("strips");
                  String[] cells = text.split("[,\n]", -1);
                  IntStream.range(0, 6).forEach(i -> sheet.value(i / 3, i % 3, cells[i]));
                })));
  }

  @Test
  void findsFilesFromTheTablesFolder() throws IOException {
    Path file =
        Files.writeString(Files.createDirectory(folder.resolve("rr")).resolve("a.txt"), "200 210");
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "id,path\na,rr/a.txt\nb,rr\\a.txt\nc," + file + "\nd,none.txt\n");
    RecordingReader inSamples =
        READER.withOptions(OPTIONS.withUnit(Unit.SAMPLES).withSamplingRateHertz(250));
    List<Row> rows = StripTable.read(table).withReader(inSamples).rows().toList();
    for (Row row : rows.subList(0, 3)) {
      assertThat(row.recording().intervals().intervalsMillis()).containsExactly(800, 840);
    }
    assertRefused(rows.get(3)::recording, "none.txt: no such file");
  }

  @Test
  void refusesATableWithoutItsColumns() {
    assertRefused(() -> table(""), "empty");
    assertRefused(() -> table("id,label\na,AFL"), "rr_ms or path");
    assertRefused(() -> table("name,rr_ms\na,591 759"), "no id");
    assertRefused(() -> table("id,rr_ms,RR_MS\na,1,2"), "columns 2 and 3");
  }

  @Test
  void readsEveryRealStrip() {
    Iterator<Row> rows = StripTable.read(RealData.path("strips.csv")).iterator();
    for (Map<String, String> expected : RealData.table("strips.csv")) {
      Row row = rows.next();
      assertThat(row.id()).isEqualTo(expected.get("id"));
      assertThat(row.patient()).contains(expected.get("patient"));
      assertThat(row.source()).contains(expected.get("source"));
      assertThat(row.recording().intervals().intervalsMillis())
          .isEqualTo(RealData.rrMillis(expected));
      assertThat(READER.readText(expected.get("rr_ms")).intervals())
          .isEqualTo(row.recording().intervals());
    }
    assertThat(rows).isExhausted();
  }

  private static void assertOneStrip(StripTable table) {
    assertThat(table.columns()).containsExactly("id", "label", "rr_ms");
    assertThat(table)
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.id()).isEqualTo("Zoë");
              assertThat(row.label()).contains("AFL");
              assertThat(row.patient()).isEmpty();
              assertThat(row.recording().intervals().intervalsMillis())
                  .containsExactly(591.5, 1114, 603);
            });
  }

  private StripTable table(String text) {
    return table(utf8(text));
  }

  private StripTable table(byte[] content) {
    return StripTable.read(new ByteArrayInputStream(content), folder);
  }
}
