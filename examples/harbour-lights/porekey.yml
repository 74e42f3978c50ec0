format: 1
project: harbour-tour
languages: [de, fr, ja]
folders:
  JP: ja
catalogs:
  - template: templates/{catalog}.pot
    drops: vendor/{language}/{catalog}.po
    output: locale/{language}/{catalog}.po
