//@ rule: lexical.reserved.words
class Table {
  during(guests) { guests }
  for(guests) { guests } //! compile error
}
