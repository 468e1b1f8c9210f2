//@ rule: meta.source.declarations
import "meta" for Meta
Meta.eval("class Bell {\n static ring() { \"ding\" }\n}")
Meta.eval("var sound = Bell.ring()")
Meta.eval("System.print(sound)") //> ding
