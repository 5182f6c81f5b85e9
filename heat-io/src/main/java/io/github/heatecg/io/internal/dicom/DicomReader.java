package io.github.heatecg.io.internal.dicom;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.LeadNames;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.PackedSamples;
import io.github.heatecg.io.internal.PackedSamples.Coding;
import io.github.heatecg.io.internal.PackedSamples.Scale;
import io.github.heatecg.io.internal.Stretches;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the rhythm strip of a DICOM waveform object: each multiplex group but the median beats. */
public final class DicomReader {
  /** A file without the preamble starts with an element of group 0002 or 0008. */
  private static final Pattern BARE_START =
      Pattern.compile(
          "(?s)[\\x02\\x08]\\x00[\\x00-\\x20]\\x00(?:[A-Z]{2}..|.\\x00{3}).*?1\\.2\\.840\\.10008\\.");

  private static final Pattern MEDIAN_LABEL =
      Pattern.compile("(?i).*(?:median|average|representative|template).*");

  /** The SCP-ECG and MDC codes of context group 3001, which number the leads alike. */
  private static final Pattern LEAD_CODE = Pattern.compile("(?:5\\.6\\.3-9-|2:)(\\d+)");

  private static final Map<String, String> LIMB_LEADS =
      Map.of("1", "I", "2", "II", "61", "III", "62", "aVR", "63", "aVL", "64", "aVF");

  /** A derived group shorter than this is a median beat, whatever its label. */
  private static final double SHORTEST_RHYTHM_SECONDS = 2;

  private final EcgBuilder ecg = new EcgBuilder();
  private final Stretches leads = new Stretches();

  private DicomReader() {}

  /** Returns whether a file that starts with these bytes is DICOM. */
  public static boolean recognizes(String head) {
    return head.startsWith(DataSetParser.MAGIC, DataSetParser.PREAMBLE_BYTES)
        || BARE_START.matcher(head).lookingAt();
  }

  /** Reads a file. */
  public static Recording read(Content content) {
    DataSet file = DataSetParser.parse(content.loadedIfSmall());
    List<DataSet> groups = file.items(Tag.WAVEFORM_SEQUENCE);
    if (groups.isEmpty()) {
      throw new InputException(
          "the DICOM file has no waveform; if it wraps a picture or PDF of an ECG, export that");
    }
    DicomReader reader = new DicomReader();
    if (!file.text(Tag.STUDY_DATE).matches("|\\d{8}")) {
      reader.ecg.warn("The study date is not in DICOM's form, and was ignored.");
    }
    List<DataSet> rhythms = groups.stream().filter(group -> !isMedianBeat(group)).toList();
    if (rhythms.isEmpty()) {
      throw new InputException("the DICOM file has a median beat, but no rhythm strip");
    }
    rhythms.forEach(reader::add);
    reader.leads.addTo(reader.ecg);
    return reader.ecg.build("DICOM waveform");
  }

  private static boolean isMedianBeat(DataSet group) {
    return MEDIAN_LABEL.matcher(group.text(Tag.GROUP_LABEL)).matches()
        || (group.text(Tag.ORIGINALITY).equals("DERIVED")
            && group.unsigned(Tag.NUMBER_OF_SAMPLES)
                < SHORTEST_RHYTHM_SECONDS * group.decimal(Tag.SAMPLING_FREQUENCY));
  }

  private void add(DataSet group) {
    List<DataSet> channels = group.items(Tag.CHANNEL_SEQUENCE);
    int count = Limits.requireChannels(group.unsigned(Tag.NUMBER_OF_CHANNELS));
    if (count == 0 || count != channels.size()) {
      throw new InputException(
          "the DICOM waveform claims " + count + " channels, and defines " + channels.size());
    }
    Coding coding = coding(group);
    DataSet.Value data = group.require(Tag.WAVEFORM_DATA);
    long frameBytes = (long) count * coding.bytes();
    long stated = group.unsigned(Tag.NUMBER_OF_SAMPLES);
    long present = data.length() / frameBytes;
    Limits.requireCredible((double) stated, (double) present);
    if (present < stated) {
      ecg.warn(
          "The waveform is shorter than the file says: "
              + present
              + " of "
              + stated
              + " samples were read.");
    }
    double missing = missingValue(group.bytes(Tag.PADDING_VALUE), coding);
    for (int i = 0; i < count; i++) {
      DataSet channel = channels.get(i);
      // The baseline is in the unit of the sensitivity, so it is added after scaling.
      Scale scale =
          new Scale(
              channel.decimal(Tag.SENSITIVITY, 1) * channel.decimal(Tag.CORRECTION_FACTOR, 1),
              channel.decimal(Tag.BASELINE, 0),
              missing);
      leads.add(
          name(channel),
          channel.text(Tag.UNIT_SEQUENCE, Tag.CODE_VALUE),
          group.decimal(Tag.SAMPLING_FREQUENCY),
          group.decimal(Tag.GROUP_OFFSET_MILLIS, 0)
              + 1000 * channel.decimal(Tag.CHANNEL_OFFSET_SECONDS, 0),
          Math.min(stated, present),
          new PackedSamples(
              group.content,
              data.position() + (long) i * coding.bytes(),
              frameBytes,
              1,
              coding,
              scale));
    }
  }

  /** Some writers pad with 0, which real samples reach too. Only a value far out marks a gap. */
  private static double missingValue(byte[] padding, Coding coding) {
    if (padding.length < coding.bytes()) {
      return Double.NaN;
    }
    double value = (double) coding.decode(padding, 0);
    double range = Math.pow(2, coding.bytes() * Byte.SIZE);
    double middle = coding.signed() ? 0 : range / 2;
    return Math.abs(value - middle) > range / 4 ? value : Double.NaN;
  }

  private static Coding coding(DataSet group) {
    String interpretation = group.text(Tag.SAMPLE_INTERPRETATION);
    long bits = group.unsigned(Tag.BITS_ALLOCATED);
    if (!(interpretation + bits).matches("[SU](?:B8|S16|L32)")) {
      throw new InputException("only DICOM waveforms of linear 8, 16 or 32-bit samples are read");
    }
    return new Coding((int) bits / Byte.SIZE, interpretation.startsWith("S"), group.bigEndian);
  }

  /** Goes by the code, since its meaning and the label are free text in any language. */
  private static String name(DataSet channel) {
    List<String> texts =
        Stream.of(
                channel.text(Tag.SOURCE_SEQUENCE, Tag.CODE_MEANING),
                channel.text(Tag.CHANNEL_LABEL))
            .filter(text -> !text.isEmpty())
            .toList();
    return codedName(channel.text(Tag.SOURCE_SEQUENCE, Tag.CODE_VALUE))
        .or(() -> texts.stream().flatMap(text -> LeadNames.standard(text).stream()).findFirst())
        .orElse(texts.isEmpty() ? "" : texts.get(texts.size() - 1));
  }

  private static Optional<String> codedName(String code) {
    Matcher lead = LEAD_CODE.matcher(code);
    if (!lead.matches()) {
      return Optional.empty();
    }
    // Numbers 3 to 8 are V1 to V6.
    return lead.group(1).matches("[3-8]")
        ? Optional.of("V" + (Integer.parseInt(lead.group(1)) - 2))
        : Optional.ofNullable(LIMB_LEADS.get(lead.group(1)));
  }
}
