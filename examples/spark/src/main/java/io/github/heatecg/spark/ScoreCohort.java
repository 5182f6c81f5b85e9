package io.github.heatecg.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The Spark job: a table of strips or a folder of Holter records in, Parquet out.
 *
 * <ul>
 *   <li>{@code strips TABLE OUT} takes a comma-separated UTF-8 table with {@code id} and either
 *       {@code rr_ms} or {@code path}, one line a row, and writes the columns of {@code heat batch}
 *       by the method {@code auto}.
 *   <li>{@code holter FOLDER GLOB OUT} writes a row for each episode: the file's name as {@code
 *       id}, the first four columns of {@code heat holter}, and {@code error}.
 * </ul>
 *
 * <p>OUT must not exist yet. A bad record gets a row with its {@code error}, and the job goes on.
 * Rows are in no order, numbers are not rounded, and an empty cell is null. Photos need heat-paper
 * added to the POM. The jar holds renamed copies of Guava and Apache Commons, so it does not clash
 * with the cluster's own.
 *
 * <p>Methods and readers are thread-safe but not serialisable. They are kept in static fields, so
 * that each executor makes its own once.
 */
public final class ScoreCohort {
  private static final String USAGE = "usage: strips TABLE.csv OUT | holter FOLDER GLOB OUT";

  private ScoreCohort() {}

  public static void main(String[] args) throws IOException {
    boolean isStrips = args.length == 3 && args[0].equals("strips");
    if (!isStrips && !(args.length == 4 && args[0].equals("holter"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    String out = args[args.length - 1];
    try (SparkSession spark = SparkSession.builder().appName("HEAT").getOrCreate()) {
      Dataset<Row> results =
          isStrips
              ? Strips.score(spark, args[1])
              : HolterRecords.episodes(spark, Path.of(args[1]), args[2]);
      results.write().parquet(out);

      Dataset<Row> written = spark.read().parquet(out);
      long errors = written.where("error is not null").count();
      System.out.println(written.count() + " rows, " + errors + " with an error, in " + out);
    }
  }
}
