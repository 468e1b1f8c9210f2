//@ rule: lexical.reserved.whole-word, variables.scope.local, limits.locals.accepted
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
{
  var abstract = "abstract"
  var and = "and"
  var arguments = "arguments"
  var assert = "assert"
  var async = "async"
  var await = "await"
  var base = "base"
  var bool = "bool"
  var case = "case"
  var catch = "catch"
  var chan = "chan"
  var char = "char"
  var comptime = "comptime"
  var const = "const"
  var debugger = "debugger"
  var def = "def"
  var default = "default"
  var defer = "defer"
  var del = "del"
  var delete = "delete"
  var do = "do"
  var double = "double"
  var elif = "elif"
  var elseif = "elseif"
  var end = "end"
  var enum = "enum"
  var error = "error"
  var eval = "eval"
  var event = "event"
  var except = "except"
  var export = "export"
  var extends = "extends"
  var final = "final"
  var finally = "finally"
  var float = "float"
  var fn = "fn"
  var from = "from"
  var func = "func"
  var function = "function"
  var global = "global"
  var go = "go"
  var goto = "goto"
  var impl = "impl"
  var instanceof = "instanceof"
  var int = "int"
  var interface = "interface"
  var lambda = "lambda"
  var let = "let"
  var local = "local"
  var long = "long"
  var loop = "loop"
  var match = "match"
  var mod = "mod"
  var mut = "mut"
  var namespace = "namespace"
  var native = "native"
  var new = "new"
  var nil = "nil"
  var nonlocal = "nonlocal"
  var not = "not"
  var object = "object"
  var or = "or"
  var out = "out"
  var package = "package"
  var pass = "pass"
  var private = "private"
  var pub = "pub"
  var public = "public"
  var raise = "raise"
  var range = "range"
  var ref = "ref"
  var repeat = "repeat"
  var select = "select"
  var self = "self"
  var string = "string"
  var struct = "struct"
  var switch = "switch"
  var then = "then"
  var throw = "throw"
  var try = "try"
  var typeof = "typeof"
  var undefined = "undefined"
  var unreachable = "unreachable"
  var until = "until"
  var use = "use"
  var void = "void"
  var with = "with"
  var yield = "yield"
  var apply = "apply"
  var args = "args"
  var bind = "bind"
  var call = "call"
  var caller = "caller"
  var clone = "clone"
  var cls = "cls"
  var constructor = "constructor"
  var env = "env"
  var equals = "equals"
  var exports = "exports"
  var finalize = "finalize"
  var frame = "frame"
  var getClass = "getClass"
  var hashCode = "hashCode"
  var hasOwnProperty = "hasOwnProperty"
  var i32 = "i32"
  var init = "init"
  var isPrototypeOf = "isPrototypeOf"
  var it = "it"
  var iter = "iter"
  var iterator = "iterator"
  var len = "len"
  var length = "length"
  var main = "main"
  var make = "make"
  var memory = "memory"
  var module = "module"
  var name = "name"
  var notify = "notify"
  var print = "print"
  var proto__ = "proto__"
  var prototype = "prototype"
  var r0 = "r0"
  var require = "require"
  var result = "result"
  var ret = "ret"
  var scope = "scope"
  var seq = "seq"
  var stack = "stack"
  var t0 = "t0"
  var table = "table"
  var temp = "temp"
  var that = "that"
  var tmp = "tmp"
  var toJSON = "toJSON"
  var toLocaleString = "toLocaleString"
  var v1 = "v1"
  var valueOf = "valueOf"
  var vm = "vm"
  var wait = "wait"
  var class_ = "class_"
  var default_ = "default_"
  var end_ = "end_"
  var new_ = "new_"
  var self_ = "self_"
  for (turn in [1]) {
    System.print([abstract, and, arguments, assert].join(" ")) //> abstract and arguments assert
    System.print([async, await, base, bool].join(" ")) //> async await base bool
    System.print([case, catch, chan, char].join(" ")) //> case catch chan char
    System.print([comptime, const, debugger, def].join(" ")) //> comptime const debugger def
    System.print([default, defer, del, delete].join(" ")) //> default defer del delete
    System.print([do, double, elif, elseif].join(" ")) //> do double elif elseif
    System.print([end, enum, error, eval].join(" ")) //> end enum error eval
    System.print([event, except, export, extends].join(" ")) //> event except export extends
    System.print([final, finally, float, fn].join(" ")) //> final finally float fn
    System.print([from, func, function, global].join(" ")) //> from func function global
    System.print([go, goto, impl, instanceof].join(" ")) //> go goto impl instanceof
    System.print([int, interface, lambda, let].join(" ")) //> int interface lambda let
    System.print([local, long, loop, match].join(" ")) //> local long loop match
    System.print([mod, mut, namespace, native].join(" ")) //> mod mut namespace native
    System.print([new, nil, nonlocal, not].join(" ")) //> new nil nonlocal not
    System.print([object, or, out, package].join(" ")) //> object or out package
    System.print([pass, private, pub, public].join(" ")) //> pass private pub public
    System.print([raise, range, ref, repeat].join(" ")) //> raise range ref repeat
    System.print([select, self, string, struct].join(" ")) //> select self string struct
    System.print([switch, then, throw, try].join(" ")) //> switch then throw try
    System.print([typeof, undefined, unreachable, until].join(" ")) //> typeof undefined unreachable until
    System.print([use, void, with, yield].join(" ")) //> use void with yield
    System.print([apply, args, bind, call].join(" ")) //> apply args bind call
    System.print([caller, clone, cls, constructor].join(" ")) //> caller clone cls constructor
    System.print([env, equals, exports, finalize].join(" ")) //> env equals exports finalize
    System.print([frame, getClass, hashCode, hasOwnProperty].join(" ")) //> frame getClass hashCode hasOwnProperty
    System.print([i32, init, isPrototypeOf, it].join(" ")) //> i32 init isPrototypeOf it
    System.print([iter, iterator, len, length].join(" ")) //> iter iterator len length
    System.print([main, make, memory, module].join(" ")) //> main make memory module
    System.print([name, notify, print, proto__].join(" ")) //> name notify print proto__
    System.print([prototype, r0, require, result].join(" ")) //> prototype r0 require result
    System.print([ret, scope, seq, stack].join(" ")) //> ret scope seq stack
    System.print([t0, table, temp, that].join(" ")) //> t0 table temp that
    System.print([tmp, toJSON, toLocaleString, v1].join(" ")) //> tmp toJSON toLocaleString v1
    System.print([valueOf, vm, wait, class_].join(" ")) //> valueOf vm wait class_
    System.print([default_, end_, new_, self_].join(" ")) //> default_ end_ new_ self_
  }
}
