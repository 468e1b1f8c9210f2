//@ rule: lexical.reserved.whole-word, functions.closure.reads
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
Fn.new {|abstract, and, arguments, assert, async, await|
  Fn.new { System.print([abstract, and, arguments, assert, async, await].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|base, bool, case, catch, chan, char|
  Fn.new { System.print([base, bool, case, catch, chan, char].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|comptime, const, debugger, def, default, defer|
  Fn.new { System.print([comptime, const, debugger, def, default, defer].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|del, delete, do, double, elif, elseif|
  Fn.new { System.print([del, delete, do, double, elif, elseif].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|end, enum, error, eval, event, except|
  Fn.new { System.print([end, enum, error, eval, event, except].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|export, extends, final, finally, float, fn|
  Fn.new { System.print([export, extends, final, finally, float, fn].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|from, func, function, global, go, goto|
  Fn.new { System.print([from, func, function, global, go, goto].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|impl, instanceof, int, interface, lambda, let|
  Fn.new { System.print([impl, instanceof, int, interface, lambda, let].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|local, long, loop, match, mod, mut|
  Fn.new { System.print([local, long, loop, match, mod, mut].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|namespace, native, new, nil, nonlocal, not|
  Fn.new { System.print([namespace, native, new, nil, nonlocal, not].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|object, or, out, package, pass, private|
  Fn.new { System.print([object, or, out, package, pass, private].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|pub, public, raise, range, ref, repeat|
  Fn.new { System.print([pub, public, raise, range, ref, repeat].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|select, self, string, struct, switch, then|
  Fn.new { System.print([select, self, string, struct, switch, then].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|throw, try, typeof, undefined, unreachable, until|
  Fn.new { System.print([throw, try, typeof, undefined, unreachable, until].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|use, void, with, yield, apply, args|
  Fn.new { System.print([use, void, with, yield, apply, args].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|bind, call, caller, clone, cls, constructor|
  Fn.new { System.print([bind, call, caller, clone, cls, constructor].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|env, equals, exports, finalize, frame, getClass|
  Fn.new { System.print([env, equals, exports, finalize, frame, getClass].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|hashCode, hasOwnProperty, i32, init, isPrototypeOf, it|
  Fn.new { System.print([hashCode, hasOwnProperty, i32, init, isPrototypeOf, it].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|iter, iterator, len, length, main, make|
  Fn.new { System.print([iter, iterator, len, length, main, make].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|memory, module, name, notify, print, proto__|
  Fn.new { System.print([memory, module, name, notify, print, proto__].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|prototype, r0, require, result, ret, scope|
  Fn.new { System.print([prototype, r0, require, result, ret, scope].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|seq, stack, t0, table, temp, that|
  Fn.new { System.print([seq, stack, t0, table, temp, that].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|tmp, toJSON, toLocaleString, v1, valueOf, vm|
  Fn.new { System.print([tmp, toJSON, toLocaleString, v1, valueOf, vm].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
Fn.new {|wait, class_, default_, end_, new_, self_|
  Fn.new { System.print([wait, class_, default_, end_, new_, self_].join(" ")) }.call() //> 1 2 3 4 5 6
}.call(1, 2, 3, 4, 5, 6)
