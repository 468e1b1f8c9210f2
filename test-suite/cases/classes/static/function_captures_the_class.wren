//@ rule: classes.static.this
class Guild {
  static motto { "onward" }
  static herald { Fn.new { [this, motto] } }
}
System.print(Guild.herald.call()) //> [Guild, onward]
