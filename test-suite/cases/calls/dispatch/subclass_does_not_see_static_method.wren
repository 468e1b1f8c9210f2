//@ rule: classes.static.not-inherited, calls.missing.class-receiver
class Guild {
  static motto { "together" }
}
class Lodge is Guild {}
System.print([Guild.motto, Lodge.name]) //> [together, Lodge]
Lodge.motto //! runtime error: Lodge metaclass does not implement 'motto'.
