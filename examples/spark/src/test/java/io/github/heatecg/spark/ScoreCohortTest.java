package io.github.heatecg.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.app.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCohortTest {
  private static final Path SAMPLES = Path.of(System.getProperty("heat.root"), "examples/data");
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void scoresStripsAsBatchDoesAndGoesOnAfterBadOnes() throws IOException {
    Files.copy(SAMPLES.resolve("ecg.csv"), folder.resolve("ecg.csv"));
    String rows =
        Files.readString(SAMPLES.resolve("strips.csv")).replaceFirst("rr_ms", "rr_ms,path")
            + "bad-zero,,800 0 800 800 800 800\nbad-empty,,\nbad-path,,,gone\nwaveform,,,ecg.csv\n";
    String table = Files.writeString(folder.resolve("table.csv"), rows).toString();

    Dataset<Row> results = throughParquet(Strips.score(spark, table));

    List<CSVRecord> batch =
        heat("batch", table).stream().sorted(Comparator.comparing(row -> row.get("id"))).toList();
    assertThat(results.sort("id").collectAsList())
        .hasSize(44)
        .zipSatisfy(batch, (row, printed) -> assertSame(row, printed, 1e-3));
    assertThat(results.where("error is not null").count()).isEqualTo(3);
  }

  @Test
  void dividesRecordsAsHolterDoesAndGoesOnAfterABadOne() throws IOException {
    Path record = Files.copy(SAMPLES.resolve("holter.txt"), folder.resolve("good.txt"));
    Files.write(folder.resolve("bad.txt"), new byte[0]);

    Dataset<Row> results = throughParquet(HolterRecords.episodes(spark, folder, "*.txt"));

    assertThat(results.where("id = 'good.txt'").sort("start_ms").collectAsList())
        .isNotEmpty()
        .zipSatisfy(
            heat("holter", record.toString()), (row, printed) -> assertSame(row, printed, 0.05));
    assertThat(results.where("id = 'bad.txt' and error is not null").count()).isOne();
  }

  private Dataset<Row> throughParquet(Dataset<Row> results) {
    String out = folder.resolve("out.parquet").toString();
    results.write().parquet(out);
    return spark.read().parquet(out);
  }

  private static List<CSVRecord> heat(String... args) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(out, OutputStream.nullOutputStream(), args);
    CSVFormat csv = CSVFormat.RFC4180.builder().setHeader().get();
    return csv.parse(new StringReader(out.toString(UTF_8))).getRecords();
  }

  /** The command line rounds its numbers, and words its errors in its own way. */
  private static void assertSame(Row row, CSVRecord printed, double rounding) {
    printed
        .toMap()
        .forEach(
            (column, cell) -> {
              Object value = row.getAs(column);
              if (value instanceof Double number) {
                assertThat(number).isCloseTo(Double.parseDouble(cell), within(rounding));
              } else if (column.equals("error")) {
                assertThat(value == null).isEqualTo(cell.isEmpty());
              } else {
                assertThat(Objects.toString(value, "")).isEqualTo(cell);
              }
            });
  }
}
