package io.github.heatecg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
  public static final class Namesake implements Discriminator {
    @Override
    public String name() {
      return "Poincare";
    }

    @Override
    public Analysis analyze(Recording recording) {
      throw new UnsupportedOperationException();
    }
  }

  @TempDir Path plugIn;

  @Test
  void listsEverythingByName() {
    assertThat(Catalog.discriminators())
        .extracting(Discriminator::name)
        .containsExactly("periodicity", "poincare", "scholz2014");
    assertThat(Catalog.conductionModels())
        .extracting(ConductionModel::name)
        .containsExactly(
            "linear", "mobitz", "shrier", "shrier-double", "square-root", "talajic", "wenckebach");
    assertThat(Catalog.conductionModel("Mobitz + shrier").name()).isEqualTo("mobitz+shrier");
    assertThatThrownBy(() -> Catalog.discriminator("x"))
        .hasMessage("there is no method 'x'; choose periodicity, poincare, scholz2014");
  }

  @Test
  void everyMethodWarnsOfAnEvenRhythmAndRefusesTooFewIntervals() {
    RrSequence even = RrSequence.ofMillis(800, 800, 800, 800, 800);
    for (Discriminator method : Catalog.discriminators()) {
      assertThat(method.analyze(even).findings())
          .containsExactly(Finding.FIXED_RATIO_AMBIGUITY, Finding.FEW_INTERVALS);
      assertThatThrownBy(() -> method.analyze(even.first(4)))
          .isInstanceOf(InputException.class)
          .hasMessage(method.name() + " needs at least 5 RR intervals, not 4");
    }
  }

  @Test
  void aBrokenPlugInIsOneClearLine() {
    assertThatThrownBy(() -> loadWith("org.example.Missing"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a plug-in cannot be loaded", "org.example.Missing");
  }

  @Test
  void aPlugInCannotTakeAnothersName() {
    assertThatThrownBy(() -> loadWith(Namesake.class.getName()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("are both named 'poincare'");
  }

  private void loadWith(String provider) throws IOException {
    Path services = Files.createDirectories(plugIn.resolve("META-INF/services"));
    Files.writeString(services.resolve(Discriminator.class.getName()), provider);
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {plugIn.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      Catalog.discriminators();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
