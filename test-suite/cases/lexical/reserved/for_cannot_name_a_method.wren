//@ rule: lexical.reserved.method-names
class Table {
  during(guests) { guests }
  for(guests) { guests } //! compile error
}
