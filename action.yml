name: docstrata
description: Turn documentation comments into Markdown. Commits the pages on a push, and comments on what a pull request changes.
author: The docstrata maintainers
branding:
  icon: layers
  color: blue

inputs:
  mode:
    description: >-
      auto, or any of comment, commit, pull-request and check, separated by commas. auto comments on pull
      requests, commits on pushes to a branch, and otherwise checks. pull-request proposes the pages to a
      protected branch. none suits a job that only builds the site. Under workflow_run, comment reviews the
      pull request that started the earlier run.
    default: auto
  token:
    description: The token for fetching, pushing, commenting and opening pull requests.
    default: ${{ github.token }}
  sources:
    description: Folders to read, one per line, base layer first. Overrides the settings file.
  out:
    description: The folder for the pages. Overrides the settings file.
  dialects:
    description: Comment formats to read, separated by commas. Overrides the settings file.
  config:
    description: A settings file to use instead of docstrata.config.json or package.json.
  plugins:
    description: Plugin files to run, one per line.
  working-directory:
    description: The project folder, for a package in a monorepo. The other paths start there.
    default: .
  all:
    description: >-
      true acts on every project that has settings, in or below working-directory, with one comment, commit or
      pull request for them all. It cannot go with sources, out, dialects, config or site.
    default: "false"
  strict:
    description: true treats warnings as errors. Overrides the settings file.
  site:
    description: A folder to build the static site into, for GitHub Pages or an artifact.
  compile:
    description: >-
      true runs the project's Sass, Less, Stylus and templates, so that the review compares their styles too.
      Install the packages first. It is refused under pull_request_target and workflow_run.
    default: "false"
  comment-id:
    description: >-
      Names the comment or the pull request that this job keeps. By default it is made from
      working-directory, all, config, out, sources and dialects.
  commit-message:
    description: The message of the commit of pages. Its first line is the title of their pull request.
    default: Update generated documentation
  author-name:
    description: The commit's author. Not used with sign-commits, where it is the token's owner.
    default: github-actions[bot]
  author-email:
    description: The author's address. Not used with sign-commits.
    default: 41898282+github-actions[bot]@users.noreply.github.com
  sign-commits:
    description: true commits through GitHub's API, which signs the commit.
    default: "false"

outputs:
  changed:
    description: true when the pull request changes the documentation, or the pages were stale.
  files:
    description: The pages that differ, one per line, from the top of the repository.
  commit-sha:
    description: The commit that was made. Empty when there was none.
  comment-url:
    description: The address of the comment. Empty when there is none.
  pull-request-url:
    description: The address of the open pull request of pages. Empty when there is none.
  diff-file:
    description: The path of a file with the whole diff of the pages.

runs:
  using: node24
  main: dist/action.js
