package io.github.heatecg.io.internal.wfdb;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.Folder;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens the signal files that one header names. */
final class SignalFiles {
  private final Header header;
  private final Folder folder;
  private final EcgBuilder ecg;

  SignalFiles(Header header, Folder folder, EcgBuilder ecg) {
    this.header = header;
    this.folder = folder;
    this.ecg = ecg;
  }

  /** Returns the waveform of an ordinary record, unless none of its signal files is there. */
  static Optional<Recording> read(Header header, Folder folder) {
    EcgBuilder ecg = new EcgBuilder();
    List<StoredSignal> signals = new SignalFiles(header, folder, ecg).open(true);
    for (StoredSignal signal : signals) {
      SignalSpec spec = signal.spec();
      double hertz = header.frameHertz() * spec.samplesPerFrame();
      ecg.add(spec.description(), spec.unit(), hertz, signal.size(), signal);
    }
    return signals.isEmpty() ? Optional.empty() : Optional.of(ecg.build("WFDB record"));
  }

  /** Returns the signals whose files are there, taking small files into memory if asked to. */
  List<StoredSignal> open(boolean loadSmallFiles) {
    List<StoredSignal> signals = new ArrayList<>();
    List<SignalSpec> specs = header.signals();
    long loadedBytes = 0;
    int end;
    for (int first = 0; first < specs.size(); first = end) {
      String fileName = specs.get(first).fileName();
      end = first + 1;
      while (end < specs.size() && specs.get(end).fileName().equals(fileName)) {
        end++;
      }
      if (fileName.equals(Header.NO_FILE)) {
        continue;
      }
      Optional<Content> content = folder.findInAnyCase(fileName);
      if (content.isEmpty()) {
        ecg.warn("A signal file of the record is missing, and its signals were left out.");
        continue;
      }
      loadedBytes += content.get().size();
      boolean load = loadSmallFiles && loadedBytes <= Limits.SMALL_FILE_BYTES;
      Content file = load ? content.get().loadedIfSmall() : content.get();
      signals.addAll(open(file, specs.subList(first, end), load));
    }
    return signals;
  }

  private List<StoredSignal> open(Content content, List<SignalSpec> specs, boolean verify) {
    SignalSpec first = specs.get(0);
    if (specs.stream().anyMatch(spec -> spec.formatCode() != first.formatCode())) {
      throw new InputException("the WFDB header gives one signal file several storage formats");
    }
    SampleFormat format = SampleFormat.of(first.formatCode());
    int frameSamples = specs.stream().mapToInt(SignalSpec::samplesPerFrame).sum();
    long present =
        format.samplesIn(Math.max(0, content.size() - first.byteOffset())) / frameSamples;
    StoredSignal.Layout layout =
        new StoredSignal.Layout(content, format, first.byteOffset(), frameSamples, frames(present));

    List<StoredSignal> signals = new ArrayList<>();
    int placeInFrame = 0;
    for (SignalSpec spec : specs) {
      StoredSignal signal = new StoredSignal(layout, spec, placeInFrame);
      if (verify
          && layout.frames() == header.frames()
          && spec.checksum() != 0
          && spec.checksum() != signal.checksum()) {
        ecg.warn("The samples do not match the header's checksum; the record may be damaged.");
      }
      signals.add(signal);
      placeInFrame += spec.samplesPerFrame();
    }
    return signals;
  }

  private long frames(long present) {
    long stated = header.frames();
    Limits.requireSeconds(stated / header.frameHertz());
    Limits.requireCredible((double) stated, (double) present);
    if (present < stated) {
      ecg.warn(
          "A signal file is shorter than its header says: "
              + Words.number((double) present)
              + " of "
              + Words.count(stated, "sample")
              + " were read.");
    }
    return stated == 0 ? present : Math.min(stated, present);
  }
}
