import io.github.heatecg.api.RrSequence;
import io.github.heatecg.models.Catalog;

/** Finds the plug-in's method and model by name, without knowing their classes. */
public final class UsePlugIn {
  public static void main(String[] args) {
    RrSequence strip = RrSequence.ofMillis(480, 485, 478, 720, 482, 479);
    System.out.println(Catalog.discriminator("repeats").analyze(strip).reason());
    double[] atrialTimes = {0, 240, 480, 720, 960, 1200};
    System.out.println(Catalog.conductionModel("fixed-ratio").conduct(atrialTimes));
  }
}
