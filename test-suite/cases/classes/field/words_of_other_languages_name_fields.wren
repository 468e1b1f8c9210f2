//@ rule: lexical.field.form, classes.field.per-instance, limits.fields.accepted, limits.inherited-fields.accepted
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
class Words {
  construct new() {
    _abstract = "abstract"
    _and = "and"
    _arguments = "arguments"
    _assert = "assert"
    _async = "async"
    _await = "await"
    _base = "base"
    _bool = "bool"
    _case = "case"
    _catch = "catch"
    _chan = "chan"
    _char = "char"
    _comptime = "comptime"
    _const = "const"
    _debugger = "debugger"
    _def = "def"
    _default = "default"
    _defer = "defer"
    _del = "del"
    _delete = "delete"
    _do = "do"
    _double = "double"
    _elif = "elif"
    _elseif = "elseif"
    _end = "end"
    _enum = "enum"
    _error = "error"
    _eval = "eval"
    _event = "event"
    _except = "except"
    _export = "export"
    _extends = "extends"
    _final = "final"
    _finally = "finally"
    _float = "float"
    _fn = "fn"
    _from = "from"
    _func = "func"
    _function = "function"
    _global = "global"
    _go = "go"
    _goto = "goto"
    _impl = "impl"
    _instanceof = "instanceof"
    _int = "int"
    _interface = "interface"
    _lambda = "lambda"
    _let = "let"
    _local = "local"
    _long = "long"
    _loop = "loop"
    _match = "match"
    _mod = "mod"
    _mut = "mut"
    _namespace = "namespace"
    _native = "native"
    _new = "new"
    _nil = "nil"
    _nonlocal = "nonlocal"
    _not = "not"
    _object = "object"
    _or = "or"
    _out = "out"
    _package = "package"
    _pass = "pass"
    _private = "private"
    _pub = "pub"
    _public = "public"
    _raise = "raise"
    _range = "range"
    _ref = "ref"
    _repeat = "repeat"
    _select = "select"
    _self = "self"
    _string = "string"
    _struct = "struct"
    _switch = "switch"
    _then = "then"
    _throw = "throw"
    _try = "try"
    _typeof = "typeof"
    _undefined = "undefined"
    _unreachable = "unreachable"
    _until = "until"
    _use = "use"
    _void = "void"
    _with = "with"
    _yield = "yield"
    _apply = "apply"
    _args = "args"
    _bind = "bind"
    _call = "call"
    _caller = "caller"
    _clone = "clone"
    _cls = "cls"
    _constructor = "constructor"
    _env = "env"
    _equals = "equals"
    _exports = "exports"
    _finalize = "finalize"
    _frame = "frame"
    _getClass = "getClass"
    _hashCode = "hashCode"
    _hasOwnProperty = "hasOwnProperty"
    _i32 = "i32"
    _init = "init"
    _isPrototypeOf = "isPrototypeOf"
    _it = "it"
    _iter = "iter"
    _iterator = "iterator"
    _len = "len"
    _length = "length"
    _main = "main"
    _make = "make"
    _memory = "memory"
    _module = "module"
    _name = "name"
    _notify = "notify"
    _print = "print"
    _proto__ = "proto__"
    _prototype = "prototype"
    _r0 = "r0"
    _require = "require"
    _result = "result"
    _ret = "ret"
    _scope = "scope"
    _seq = "seq"
    _stack = "stack"
    _t0 = "t0"
    _table = "table"
    _temp = "temp"
    _that = "that"
    _tmp = "tmp"
    _toJSON = "toJSON"
    _toLocaleString = "toLocaleString"
    _v1 = "v1"
    _valueOf = "valueOf"
    _vm = "vm"
    _wait = "wait"
    _class_ = "class_"
    _default_ = "default_"
    _end_ = "end_"
    _new_ = "new_"
    _self_ = "self_"
  }

  show() {
    System.print([_abstract, _and, _arguments, _assert].join(" ")) //> abstract and arguments assert
    System.print([_async, _await, _base, _bool].join(" ")) //> async await base bool
    System.print([_case, _catch, _chan, _char].join(" ")) //> case catch chan char
    System.print([_comptime, _const, _debugger, _def].join(" ")) //> comptime const debugger def
    System.print([_default, _defer, _del, _delete].join(" ")) //> default defer del delete
    System.print([_do, _double, _elif, _elseif].join(" ")) //> do double elif elseif
    System.print([_end, _enum, _error, _eval].join(" ")) //> end enum error eval
    System.print([_event, _except, _export, _extends].join(" ")) //> event except export extends
    System.print([_final, _finally, _float, _fn].join(" ")) //> final finally float fn
    System.print([_from, _func, _function, _global].join(" ")) //> from func function global
    System.print([_go, _goto, _impl, _instanceof].join(" ")) //> go goto impl instanceof
    System.print([_int, _interface, _lambda, _let].join(" ")) //> int interface lambda let
    System.print([_local, _long, _loop, _match].join(" ")) //> local long loop match
    System.print([_mod, _mut, _namespace, _native].join(" ")) //> mod mut namespace native
    System.print([_new, _nil, _nonlocal, _not].join(" ")) //> new nil nonlocal not
    System.print([_object, _or, _out, _package].join(" ")) //> object or out package
    System.print([_pass, _private, _pub, _public].join(" ")) //> pass private pub public
    System.print([_raise, _range, _ref, _repeat].join(" ")) //> raise range ref repeat
    System.print([_select, _self, _string, _struct].join(" ")) //> select self string struct
    System.print([_switch, _then, _throw, _try].join(" ")) //> switch then throw try
    System.print([_typeof, _undefined, _unreachable, _until].join(" ")) //> typeof undefined unreachable until
    System.print([_use, _void, _with, _yield].join(" ")) //> use void with yield
    System.print([_apply, _args, _bind, _call].join(" ")) //> apply args bind call
    System.print([_caller, _clone, _cls, _constructor].join(" ")) //> caller clone cls constructor
    System.print([_env, _equals, _exports, _finalize].join(" ")) //> env equals exports finalize
    System.print([_frame, _getClass, _hashCode, _hasOwnProperty].join(" ")) //> frame getClass hashCode hasOwnProperty
    System.print([_i32, _init, _isPrototypeOf, _it].join(" ")) //> i32 init isPrototypeOf it
    System.print([_iter, _iterator, _len, _length].join(" ")) //> iter iterator len length
    System.print([_main, _make, _memory, _module].join(" ")) //> main make memory module
    System.print([_name, _notify, _print, _proto__].join(" ")) //> name notify print proto__
    System.print([_prototype, _r0, _require, _result].join(" ")) //> prototype r0 require result
    System.print([_ret, _scope, _seq, _stack].join(" ")) //> ret scope seq stack
    System.print([_t0, _table, _temp, _that].join(" ")) //> t0 table temp that
    System.print([_tmp, _toJSON, _toLocaleString, _v1].join(" ")) //> tmp toJSON toLocaleString v1
    System.print([_valueOf, _vm, _wait, _class_].join(" ")) //> valueOf vm wait class_
    System.print([_default_, _end_, _new_, _self_].join(" ")) //> default_ end_ new_ self_
  }
}
Words.new().show()
