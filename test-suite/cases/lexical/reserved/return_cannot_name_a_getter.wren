//@ rule: lexical.reserved.method-names
class Ticket {
  single { 4 }
  return { 7 } //! compile error
}
