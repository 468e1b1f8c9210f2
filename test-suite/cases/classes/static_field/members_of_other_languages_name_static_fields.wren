//@ rule: classes.static-field.initially-null, classes.static-field.shared, limits.locals.accepted, limits.captured.accepted
// Other languages keep something under these names in every class. Here each starts as null.
class Words {
  static fill() {
    __apply = __apply == null ? "apply" : "taken"
    __args = __args == null ? "args" : "taken"
    __bind = __bind == null ? "bind" : "taken"
    __call = __call == null ? "call" : "taken"
    __caller = __caller == null ? "caller" : "taken"
    __clone = __clone == null ? "clone" : "taken"
    __cls = __cls == null ? "cls" : "taken"
    __constructor = __constructor == null ? "constructor" : "taken"
    __env = __env == null ? "env" : "taken"
    __equals = __equals == null ? "equals" : "taken"
    __exports = __exports == null ? "exports" : "taken"
    __finalize = __finalize == null ? "finalize" : "taken"
    __frame = __frame == null ? "frame" : "taken"
    __getClass = __getClass == null ? "getClass" : "taken"
    __hashCode = __hashCode == null ? "hashCode" : "taken"
    __hasOwnProperty = __hasOwnProperty == null ? "hasOwnProperty" : "taken"
    __i32 = __i32 == null ? "i32" : "taken"
    __init = __init == null ? "init" : "taken"
    __isPrototypeOf = __isPrototypeOf == null ? "isPrototypeOf" : "taken"
    __it = __it == null ? "it" : "taken"
    __iter = __iter == null ? "iter" : "taken"
    __iterator = __iterator == null ? "iterator" : "taken"
    __len = __len == null ? "len" : "taken"
    __length = __length == null ? "length" : "taken"
    __main = __main == null ? "main" : "taken"
    __make = __make == null ? "make" : "taken"
    __memory = __memory == null ? "memory" : "taken"
    __module = __module == null ? "module" : "taken"
    __name = __name == null ? "name" : "taken"
    __notify = __notify == null ? "notify" : "taken"
    __print = __print == null ? "print" : "taken"
    __prototype = __prototype == null ? "prototype" : "taken"
    __r0 = __r0 == null ? "r0" : "taken"
    __require = __require == null ? "require" : "taken"
    __result = __result == null ? "result" : "taken"
    __ret = __ret == null ? "ret" : "taken"
    __scope = __scope == null ? "scope" : "taken"
    __seq = __seq == null ? "seq" : "taken"
    __stack = __stack == null ? "stack" : "taken"
    __t0 = __t0 == null ? "t0" : "taken"
    __table = __table == null ? "table" : "taken"
    __temp = __temp == null ? "temp" : "taken"
    __that = __that == null ? "that" : "taken"
    __tmp = __tmp == null ? "tmp" : "taken"
    __toJSON = __toJSON == null ? "toJSON" : "taken"
    __toLocaleString = __toLocaleString == null ? "toLocaleString" : "taken"
    __v1 = __v1 == null ? "v1" : "taken"
    __valueOf = __valueOf == null ? "valueOf" : "taken"
    __vm = __vm == null ? "vm" : "taken"
    __wait = __wait == null ? "wait" : "taken"
    __class_ = __class_ == null ? "class_" : "taken"
    __default_ = __default_ == null ? "default_" : "taken"
    __end_ = __end_ == null ? "end_" : "taken"
    __new_ = __new_ == null ? "new_" : "taken"
    __self_ = __self_ == null ? "self_" : "taken"
    __proto__ = __proto__ == null ? "proto__" : "taken"
    __class__ = __class__ == null ? "class__" : "taken"
    __dict__ = __dict__ == null ? "dict__" : "taken"
    __init__ = __init__ == null ? "init__" : "taken"
    __index = __index == null ? "index" : "taken"
    __slots__ = __slots__ == null ? "slots__" : "taken"
  }

  static show() {
    System.print([__apply, __args, __bind, __call].join(" ")) //> apply args bind call
    System.print([__caller, __clone, __cls, __constructor].join(" ")) //> caller clone cls constructor
    System.print([__env, __equals, __exports, __finalize].join(" ")) //> env equals exports finalize
    System.print([__frame, __getClass, __hashCode, __hasOwnProperty].join(" ")) //> frame getClass hashCode hasOwnProperty
    System.print([__i32, __init, __isPrototypeOf, __it].join(" ")) //> i32 init isPrototypeOf it
    System.print([__iter, __iterator, __len, __length].join(" ")) //> iter iterator len length
    System.print([__main, __make, __memory, __module].join(" ")) //> main make memory module
    System.print([__name, __notify, __print, __prototype].join(" ")) //> name notify print prototype
    System.print([__r0, __require, __result, __ret].join(" ")) //> r0 require result ret
    System.print([__scope, __seq, __stack, __t0].join(" ")) //> scope seq stack t0
    System.print([__table, __temp, __that, __tmp].join(" ")) //> table temp that tmp
    System.print([__toJSON, __toLocaleString, __v1, __valueOf].join(" ")) //> toJSON toLocaleString v1 valueOf
    System.print([__vm, __wait, __class_, __default_].join(" ")) //> vm wait class_ default_
    System.print([__end_, __new_, __self_, __proto__].join(" ")) //> end_ new_ self_ proto__
    System.print([__class__, __dict__, __init__, __index].join(" ")) //> class__ dict__ init__ index
    System.print([__slots__].join(" ")) //> slots__
  }
}
Words.fill()
Words.show()
