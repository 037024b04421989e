# Publishes dist/site, the page and its manual. In the repository's settings, set Pages > Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    # The system on which the build is tested.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v5
      # The source archive lists its files with git, which distrusts another user's folder.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: npm run build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
