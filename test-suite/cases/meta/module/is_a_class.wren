//@ rule: meta.module.import
import "meta" for Meta
System.print([Meta is Class, Meta.name, Meta.supertype]) //> [true, Meta, Object]
