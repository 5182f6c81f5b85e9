/** Reads RR lists, tables of strips and ECG files. */
module io.github.heatecg.io {
  requires transitive io.github.heatecg.api;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;

  exports io.github.heatecg.io;

  uses io.github.heatecg.api.RecordingFormat;
}
