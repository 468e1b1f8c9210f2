//@ rule: lexical.reserved.words
class Ticket {
  single { 4 }
  return { 7 } //! compile error
}
