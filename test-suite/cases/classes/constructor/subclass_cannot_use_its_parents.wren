//@ rule: classes.constructor.not-inherited, calls.missing.error
class Hull {
  construct laid(year) {}
}
class Sloop is Hull {}
System.print(Hull.laid(1911) is Hull) //> true
Sloop.laid(1912) //! runtime error
