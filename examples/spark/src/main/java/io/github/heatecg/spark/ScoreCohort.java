package io.github.heatecg.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The Spark job: a table of strips or a folder of Holter records in, Parquet out. */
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
