import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A temporary folder, with files given by their paths. The caller removes it. */
export class Scratch {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "attacca-")));

  path(name = "") {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}
