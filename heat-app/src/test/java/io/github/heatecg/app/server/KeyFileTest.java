package io.github.heatecg.app.server;

import static io.github.heatecg.app.server.ApiKey.Role.ADMIN;
import static io.github.heatecg.app.server.ApiKey.Role.USER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.heatecg.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
  @TempDir Path folder;
  private Path path;
  private KeyFile keys;

  @BeforeEach
  void nameFile() {
    path = folder.resolve("keys.json");
    keys = new KeyFile(path);
  }

  @Test
  void keepsOnlyTheHashOfASecret() throws IOException {
    String secret = keys.create("Station Süd 3", USER);

    assertThat(Files.readString(path)).contains(ApiKey.hash(secret)).doesNotContain(secret);
    assertThat(keys.find(secret)).map(ApiKey::name).contains("Station Süd 3");
    assertThat(keys.find(ApiKey.hash(secret))).isEmpty();
  }

  @Test
  void readsVersionOneAsAWindowsEditorSavesIt() throws IOException {
    // The hash is that of "abc", the first example of FIPS 180-2.
    String file =
        """
        {"format": "heat-keys", "version": 1, "keys": [{"name": "office", "role": "admin",
          "created": "2026-01-02T03:04:05Z", "revoked": null,
          "sha256": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}]}
        """;
    Files.writeString(path, "\ufeff" + file.replace("\n", "\r\n"));

    assertThat(keys.find("abc"))
        .contains(
            new ApiKey(
                "office", ADMIN, ApiKey.hash("abc"), Instant.parse("2026-01-02T03:04:05Z"), null));
  }

  @Test
  void aNameIsFreeAgainOnceItsKeyIsRevoked() {
    String first = keys.create("ward", USER);
    assertThatThrownBy(() -> keys.create("ward", USER)).hasMessageContaining("already");

    assertThat(keys.revoke("ward")).isTrue();
    assertThat(keys.revoke("ward")).isFalse();
    String second = keys.create("ward", USER);

    assertThat(keys.find(first)).isEmpty();
    assertThat(keys.find(second)).isPresent();
  }

  @Test
  void writersAtTheSameTimeLoseNothingAndLeaveNoDraft() {
    IntStream.range(0, 16).parallel().forEach(i -> new KeyFile(path).create("key " + i, USER));

    assertThat(keys.list()).hasSize(16);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("keys.json", "keys.json.lock");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void isPrivateToItsOwnerAndStaysBehindALink() throws IOException {
    keys.create("first", USER);
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), path);
    new KeyFile(link).create("second", USER);

    assertThat(keys.list()).hasSize(2);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-------");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": "heat-keys", "version": 2, "keys": []}   | version is 2
          {"format": "heat-keys", "version": 1}               | list of keys
          {"format": "heat-keys", "version": 1, "keys": [{}]} | key 1
          {"format": "heat-keys", "vers                       | not valid JSON
          {"name": "something else"}                          | not a HEAT key file
          """)
  void neverOverwritesAFileThatItCannotRead(String content, String reason) throws IOException {
    Files.writeString(path, content);

    Run run = Run.heat("keys", "create", "ward", "--keys", path);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(path.toString(), reason).hasLineCount(1);
    assertThat(path).hasContent(content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ward", "a,b", "=1+1", "<b>", "..", "a/b", "two\nlines"})
  void refusesANameThatWouldNeedEscaping(String name) {
    assertThatThrownBy(() -> keys.create(name, USER)).isInstanceOf(InputException.class);
  }

  @Test
  void theCommandMakesListsAndRevokes() {
    Path nested = folder.resolve("new folder").resolve("keys.json");
    String secret = Run.heat("keys", "create", "office", "--admin", "--keys", nested).out().strip();
    assertThat(new KeyFile(nested).find(secret)).map(ApiKey::role).contains(ADMIN);

    assertThat(Run.heat("keys", "revoke", "office", "--keys", nested).exitCode()).isZero();
    assertThat(Run.heat("keys", "revoke", "office", "--keys", nested).exitCode()).isEqualTo(2);
    assertThat(Run.heat("keys", "list", "--keys", nested).out())
        .matches("name,role,created,revoked\\Roffice,admin,\\S+Z,\\S+Z\\R");
    assertThat(Run.heat("keys").exitCode()).isEqualTo(2);
  }
}
