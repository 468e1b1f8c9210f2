//@ rule: lexical.reserved.whole-word, classes.scope.local-first
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
class Words {
  construct new() { _mark = "!" }
  row1(abstract, and, arguments, assert, async, await) { [abstract, and, arguments, assert, async, await].join() + _mark }
  row2(base, bool, case, catch, chan, char) { [base, bool, case, catch, chan, char].join() + _mark }
  row3(comptime, const, debugger, def, default, defer) { [comptime, const, debugger, def, default, defer].join() + _mark }
  row4(del, delete, do, double, elif, elseif) { [del, delete, do, double, elif, elseif].join() + _mark }
  row5(end, enum, error, eval, event, except) { [end, enum, error, eval, event, except].join() + _mark }
  row6(export, extends, final, finally, float, fn) { [export, extends, final, finally, float, fn].join() + _mark }
  row7(from, func, function, global, go, goto) { [from, func, function, global, go, goto].join() + _mark }
  row8(impl, instanceof, int, interface, lambda, let) { [impl, instanceof, int, interface, lambda, let].join() + _mark }
  row9(local, long, loop, match, mod, mut) { [local, long, loop, match, mod, mut].join() + _mark }
  row10(namespace, native, new, nil, nonlocal, not) { [namespace, native, new, nil, nonlocal, not].join() + _mark }
  row11(object, or, out, package, pass, private) { [object, or, out, package, pass, private].join() + _mark }
  row12(pub, public, raise, range, ref, repeat) { [pub, public, raise, range, ref, repeat].join() + _mark }
  row13(select, self, string, struct, switch, then) { [select, self, string, struct, switch, then].join() + _mark }
  row14(throw, try, typeof, undefined, unreachable, until) { [throw, try, typeof, undefined, unreachable, until].join() + _mark }
  row15(use, void, with, yield, apply, args) { [use, void, with, yield, apply, args].join() + _mark }
  row16(bind, call, caller, clone, cls, constructor) { [bind, call, caller, clone, cls, constructor].join() + _mark }
  row17(env, equals, exports, finalize, frame, getClass) { [env, equals, exports, finalize, frame, getClass].join() + _mark }
  row18(hashCode, hasOwnProperty, i32, init, isPrototypeOf, it) { [hashCode, hasOwnProperty, i32, init, isPrototypeOf, it].join() + _mark }
  row19(iter, iterator, len, length, main, make) { [iter, iterator, len, length, main, make].join() + _mark }
  row20(memory, module, name, notify, print, proto__) { [memory, module, name, notify, print, proto__].join() + _mark }
  row21(prototype, r0, require, result, ret, scope) { [prototype, r0, require, result, ret, scope].join() + _mark }
  row22(seq, stack, t0, table, temp, that) { [seq, stack, t0, table, temp, that].join() + _mark }
  row23(tmp, toJSON, toLocaleString, v1, valueOf, vm) { [tmp, toJSON, toLocaleString, v1, valueOf, vm].join() + _mark }
  row24(wait, class_, default_, end_, new_, self_) { [wait, class_, default_, end_, new_, self_].join() + _mark }
}
var words = Words.new()
System.print(words.row1(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row2(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row3(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row4(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row5(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row6(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row7(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row8(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row9(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row10(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row11(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row12(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row13(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row14(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row15(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row16(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row17(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row18(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row19(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row20(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row21(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row22(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row23(1, 2, 3, 4, 5, 6)) //> 123456!
System.print(words.row24(1, 2, 3, 4, 5, 6)) //> 123456!
