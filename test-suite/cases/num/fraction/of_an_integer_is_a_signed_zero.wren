//@ rule: num.sign.zero
// Subtracting the truncated number would give 0 for all of them.
for (whole in [4, 0, 1e300]) System.print(whole.fraction)
//> 0
//> 0
//> 0
for (whole in [-4, -0, -1e300]) System.print(whole.fraction)
//> -0
//> -0
//> -0
