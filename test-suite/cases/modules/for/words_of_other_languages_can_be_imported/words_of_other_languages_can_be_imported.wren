//@ rule: lexical.reserved.whole-word, modules.for.binds
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
import "./words" for abstract, and, arguments, assert, async, await, base, bool
import "./words" for case, catch, chan, char, comptime, const, debugger, def
import "./words" for default, defer, del, delete, do, double, elif, elseif
import "./words" for end, enum, error, eval, event, except, export, extends
import "./words" for final, finally, float, fn, from, func, function, global
import "./words" for go, goto, impl, instanceof, int, interface, lambda, let
import "./words" for local, long, loop, match, mod, mut, namespace, native
import "./words" for new, nil, nonlocal, not, object, or, out, package
import "./words" for pass, private, pub, public, raise, range, ref, repeat
import "./words" for select, self, string, struct, switch, then, throw, try
import "./words" for typeof, undefined, unreachable, until, use, void, with, yield
import "./words" for apply, args, bind, call, caller, clone, cls, constructor
import "./words" for env, equals, exports, finalize, frame, getClass, hashCode, hasOwnProperty
import "./words" for i32, init, isPrototypeOf, it, iter, iterator, len, length
import "./words" for main, make, memory, module, name, notify, print, proto__
import "./words" for prototype, r0, require, result, ret, scope, seq, stack
import "./words" for t0, table, temp, that, tmp, toJSON, toLocaleString, v1
import "./words" for valueOf, vm, wait, class_, default_, end_, new_, self_
import "./words" for Array, Boolean, Box, Console, Date, Double, Error, Exception
import "./words" for False, Function, Infinity, Integer, JSON, Math, Module, NaN
import "./words" for None, Number, Option, Promise, Proxy, Reflect, Runtime, Self
import "./words" for Set, Symbol, Thread, True, Type, Value, Vec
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
System.print([Array, Boolean, Box, Console].join(" ")) //> Array Boolean Box Console
System.print([Date, Double, Error, Exception].join(" ")) //> Date Double Error Exception
System.print([False, Function, Infinity, Integer].join(" ")) //> False Function Infinity Integer
System.print([JSON, Math, Module, NaN].join(" ")) //> JSON Math Module NaN
System.print([None, Number, Option, Promise].join(" ")) //> None Number Option Promise
System.print([Proxy, Reflect, Runtime, Self].join(" ")) //> Proxy Reflect Runtime Self
System.print([Set, Symbol, Thread, True].join(" ")) //> Set Symbol Thread True
System.print([Type, Value, Vec].join(" ")) //> Type Value Vec
