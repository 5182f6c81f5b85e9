// From the project's root: jshell --class-path "$(./heat classpath)" examples/notebooks/heat.jsh
import io.github.heatecg.api.*;
import io.github.heatecg.core.*;
import io.github.heatecg.eval.*;
import io.github.heatecg.io.*;
import io.github.heatecg.models.*;
import io.github.heatecg.report.*;
import io.github.heatecg.signal.*;

Discriminator method = Combined.auto(Heat.withDefaults());

Analysis analyze(double... rrMillis) {
  return method.analyze(RrSequence.ofMillis(rrMillis));
}

Analysis analyze(String file) {
  Recording recording = RecordingReader.withDefaults().read(Path.of(file));
  return method.analyze(BeatDetector.withDefaults().annotate(recording));
}

Analysis analysis = analyze("examples/data/flutter.txt");
System.out.println(analysis);
System.out.println("Try: analyze(591, 759, 603, 662, 668, 523, 603, 900, 715, 638)");
System.out.println("     Figures.ladder(analysis).write(Path.of(\"ladder.svg\"))");
