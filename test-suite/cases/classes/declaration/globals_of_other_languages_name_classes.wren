//@ rule: variables.module.no-other-names, class.name.declared
// Other languages have these built in, and the core library must not miss them.
class Array {}
class Boolean {}
class Box {}
class Console {}
class Date {}
class Double {}
class Error {}
class Exception {}
class False {}
class Function {}
class Infinity {}
class Integer {}
class JSON {}
class Math {}
class Module {}
class NaN {}
class None {}
class Number {}
class Option {}
class Promise {}
class Proxy {}
class Reflect {}
class Runtime {}
class Self {}
class Set {}
class Symbol {}
class Thread {}
class True {}
class Type {}
class Value {}
class Vec {}
System.print([Array.name, Boolean.name, Box.name, Console.name].join(" ")) //> Array Boolean Box Console
System.print([Date.name, Double.name, Error.name, Exception.name].join(" ")) //> Date Double Error Exception
System.print([False.name, Function.name, Infinity.name, Integer.name].join(" ")) //> False Function Infinity Integer
System.print([JSON.name, Math.name, Module.name, NaN.name].join(" ")) //> JSON Math Module NaN
System.print([None.name, Number.name, Option.name, Promise.name].join(" ")) //> None Number Option Promise
System.print([Proxy.name, Reflect.name, Runtime.name, Self.name].join(" ")) //> Proxy Reflect Runtime Self
System.print([Set.name, Symbol.name, Thread.name, True.name].join(" ")) //> Set Symbol Thread True
System.print([Type.name, Value.name, Vec.name].join(" ")) //> Type Value Vec
System.print([2.5.floor, Num.fromString("7"), {"a": true}["a"], (0 / 0).isNan].join(" ")) //> 2 7 true true
System.print(Fiber.new { Fiber.abort("caught") }.try()) //> caught
