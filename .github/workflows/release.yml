name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

jobs:
  # Apart from the job that may write, because this one runs the development packages.
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: "24"
      - name: The tag is the package's version
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi
      - name: dist/ matches the source
        run: |
          npm ci
          npm run --silent bundle -- "$RUNNER_TEMP/dist"
          if ! diff -rq dist "$RUNNER_TEMP/dist"; then
            echo "::error::dist/ is stale. Run npm run bundle, commit the result and tag that."
            exit 1
          fi

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Attach the tarball
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tarball=$RUNNER_TEMP/$(npm pack --silent --pack-destination "$RUNNER_TEMP")
          release() { gh release view "$GITHUB_REF_NAME" --json "$1" --jq ".$1$2"; }
          if ! gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            # gh attaches the file to a draft and then publishes it, as an immutable release requires.
            gh release create "$GITHUB_REF_NAME" "$tarball" --verify-tag --generate-notes
          elif [ "$(release isDraft)" = true ]; then
            gh release upload "$GITHUB_REF_NAME" "$tarball" --clobber
            gh release edit "$GITHUB_REF_NAME" --draft=false
          elif [ "$(release isImmutable)" != true ]; then
            gh release upload "$GITHUB_REF_NAME" "$tarball" --clobber
          elif ! release assets '[].name' | grep -Fqx "${tarball##*/}"; then
            echo "::warning::$GITHUB_REF_NAME was published without the tarball, and is immutable. Next time, push the tag and let this workflow publish."
          fi
      - name: Move the major tag, unless a later version has it
        run: |
          major=${GITHUB_REF_NAME%%.*}
          tags=$(git ls-remote --tags --refs origin "$major.*")
          latest=$(echo "$tags" | sed 's|.*refs/tags/||' | grep -Ex 'v[0-9]+\.[0-9]+\.[0-9]+' | sort -V | tail -n 1)
          if [ "$latest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          fi
