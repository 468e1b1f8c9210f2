//@ rule: classes.static.this, calls.missing.class-receiver
class Guild {
  dues { 5 }
  static collect() { dues } //! runtime error: Guild metaclass does not implement 'dues'.
}
Guild.collect()
