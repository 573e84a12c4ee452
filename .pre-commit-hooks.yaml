# The framework expects hooks not to stage, so one hook writes the pages and the other checks the index.
# On Windows it finds `#!/usr/bin/env node` on the PATH, but takes `#!/bin/sh` literally.
- id: docstrata-build
  name: docstrata build
  description: Writes the pages from the staged sources. Add them to Git and commit again.
  entry: dist/cli.js build --staged
  language: script
  pass_filenames: false
  always_run: true
- id: docstrata
  name: docstrata
  description: Refuses a commit whose pages do not match its sources.
  entry: dist/cli.js hook --check
  language: script
  pass_filenames: false
  always_run: true
