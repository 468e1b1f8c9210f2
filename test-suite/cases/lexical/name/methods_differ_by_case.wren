//@ rule: lexical.name.case-sensitive, calls.missing.error
class Horn {
  static sound { "toot" }
  static soUND { "TOOT" }
}
System.print(Horn.soUND) //> TOOT
Horn.SOUND //! runtime error: Horn metaclass does not implement 'SOUND'.
