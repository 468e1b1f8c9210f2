//@ rule: newlines.control.after-in
for (bell in

    // two of them
    1..2) System.print(bell)
//> 1
//> 2
