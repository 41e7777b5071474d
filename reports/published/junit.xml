<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="fortsmith" tests="409" failures="31" errors="0">
    <testsuite name="gfortran -O0" tests="58" disabled="2" errors="0" failures="4">
        <properties>
            <property name="version" value="GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0"/>
            <property name="target" value="x86_64-linux-gnu"/>
        </properties>
        <testcase name="15.9.2 wrong-value-character-argument" classname="gfortran -O0">
            <failure message="C = T; CALL S(C,(C),U); U gives &apos;XY&apos;, not &apos;A &apos;, with T=&apos;A&apos;" type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: C = T; CALL S(C,(C),U); U
operands: T=&apos;A&apos;
expected: &apos;A &apos; (CHARACTER*2, bits 4120)
observed: &apos;XY&apos; (CHARACTER*2, bits 5859)
compiler: gfortran -O0 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O0 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2
also wrong under: gfortran -O2; gfortran-11 -O2; f2c -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10 wrong-value-dim-integer" classname="gfortran -O0">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: gfortran -O0 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O0 repro.f -o repro &amp;&amp; ./repro
right under: f2c -O2
also wrong under: gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-cmplx" classname="gfortran -O0">
            <failure message="CMPLX(F(Z)) calls a function too often, with Z=(1.0,0.0)" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: CMPLX(F(Z))
operands: Z=(1.0,0.0)
expected: (1.0,0.0) (COMPLEX*8, bits 3F800000 00000000)
detail: the function was called 2 times, not 1
compiler: gfortran -O0 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O0 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O2; gfortran-11 -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-power-with-constant" classname="gfortran -O0">
            <failure message="(-2)**IF(I) calls a function too often, with I=0" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: (-2)**IF(I)
operands: I=0
expected: 1 (INTEGER*4, bits 00000001)
detail: the function was called 4 times, not 1
compiler: gfortran -O0 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O0 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O2; gfortran-11 -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="gfortran -O0">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex" classname="gfortran -O0">
            <skipped message="inaccurate: Z/Z gives (NaN,0.0), not (1.0,0.0), with Z=(2.0E38,2.0E38)"/>
        </testcase>
        <testcase name="4.2 Constants" classname="gfortran -O0">
        </testcase>
        <testcase name="5.4 Subscripts" classname="gfortran -O0">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="gfortran -O0">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="gfortran -O0">
        </testcase>
        <testcase name="5.7 Substrings" classname="gfortran -O0">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="gfortran -O0">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="gfortran -O0">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="gfortran -O0">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="gfortran -O0">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="gfortran -O0">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.3.5 Character comparison" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="gfortran -O0">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="gfortran -O0">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="gfortran -O0">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="gfortran -O0">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="gfortran -O0">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="gfortran -O0">
        </testcase>
        <testcase name="10.4 Character assignment" classname="gfortran -O0">
        </testcase>
        <testcase name="11.5 Logical IF" classname="gfortran -O0">
        </testcase>
        <testcase name="15.4 Statement functions" classname="gfortran -O0">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="gfortran -O0">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="gfortran -O0">
        </testcase>
        <testcase name="15.5 External functions" classname="gfortran -O0">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="gfortran -O0">
        </testcase>
    </testsuite>
    <testsuite name="gfortran -O2" tests="58" disabled="2" errors="0" failures="5">
        <properties>
            <property name="version" value="GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0"/>
            <property name="target" value="x86_64-linux-gnu"/>
        </properties>
        <testcase name="15.9.2 wrong-value-character-argument" classname="gfortran -O2">
            <failure message="C = T; CALL S(C,(C),U); U gives &apos;XY&apos;, not &apos;A &apos;, with T=&apos;A&apos;" type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: C = T; CALL S(C,(C),U); U
operands: T=&apos;A&apos;
expected: &apos;A &apos; (CHARACTER*2, bits 4120)
observed: &apos;XY&apos; (CHARACTER*2, bits 5859)
compiler: gfortran -O2 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2
also wrong under: gfortran -O0; gfortran-11 -O2; f2c -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10 wrong-value-dim-integer" classname="gfortran -O2">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: gfortran -O2 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O2 repro.f -o repro &amp;&amp; ./repro
right under: f2c -O2
also wrong under: gfortran -O0; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.3.5 wrong-value-concatenate-equality-character" classname="gfortran -O2">
            <failure message="C//S.NE.T//S gives .FALSE., not .TRUE., with C=&apos;AB&apos;, S=&apos;A&apos;, T=&apos;AB &apos;" type="wrong-value">finding: wrong-value (violation), clause 6.3.5
expression: C//S.NE.T//S
operands: C=&apos;AB&apos; S=&apos;A&apos; T=&apos;AB &apos;
expected: .TRUE. (LOGICAL*4, bits 00000001)
observed: .FALSE. (LOGICAL*4, bits 00000000)
compiler: gfortran -O2 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O2 repro.f -o repro &amp;&amp; ./repro
right under: gfortran -O0; flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran-11 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-cmplx" classname="gfortran -O2">
            <failure message="CMPLX(F(Z)) calls a function too often, with Z=(1.0,0.0)" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: CMPLX(F(Z))
operands: Z=(1.0,0.0)
expected: (1.0,0.0) (COMPLEX*8, bits 3F800000 00000000)
detail: the function was called 2 times, not 1
compiler: gfortran -O2 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran-11 -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-power-with-constant" classname="gfortran -O2">
            <failure message="(-2)**IF(I) calls a function too often, with I=0" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: (-2)**IF(I)
operands: I=0
expected: 1 (INTEGER*4, bits 00000001)
detail: the function was called 4 times, not 1
compiler: gfortran -O2 (GNU Fortran (Debian 12.2.0-14+deb12u1) 12.2.0)
reproduce: gfortran -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran-11 -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="gfortran -O2">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex" classname="gfortran -O2">
            <skipped message="inaccurate: Z/Z gives (NaN,0.0), not (1.0,0.0), with Z=(2.0E38,2.0E38)"/>
        </testcase>
        <testcase name="4.2 Constants" classname="gfortran -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="gfortran -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="gfortran -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="gfortran -O2">
        </testcase>
        <testcase name="5.7 Substrings" classname="gfortran -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="gfortran -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="gfortran -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="gfortran -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="gfortran -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="gfortran -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="gfortran -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="gfortran -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="gfortran -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="gfortran -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="gfortran -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="gfortran -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="gfortran -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="gfortran -O2">
        </testcase>
        <testcase name="15.4 Statement functions" classname="gfortran -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="gfortran -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="gfortran -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="gfortran -O2">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="gfortran -O2">
        </testcase>
    </testsuite>
    <testsuite name="gfortran-11 -O2" tests="58" disabled="2" errors="0" failures="5">
        <properties>
            <property name="version" value="GNU Fortran (Debian 11.3.0-12) 11.3.0"/>
            <property name="target" value="x86_64-linux-gnu"/>
        </properties>
        <testcase name="15.9.2 wrong-value-character-argument" classname="gfortran-11 -O2">
            <failure message="C = T; CALL S(C,(C),U); U gives &apos;XY&apos;, not &apos;A &apos;, with T=&apos;A&apos;" type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: C = T; CALL S(C,(C),U); U
operands: T=&apos;A&apos;
expected: &apos;A &apos; (CHARACTER*2, bits 4120)
observed: &apos;XY&apos; (CHARACTER*2, bits 5859)
compiler: gfortran-11 -O2 (GNU Fortran (Debian 11.3.0-12) 11.3.0)
reproduce: gfortran-11 -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2
also wrong under: gfortran -O0; gfortran -O2; f2c -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10 wrong-value-dim-integer" classname="gfortran-11 -O2">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: gfortran-11 -O2 (GNU Fortran (Debian 11.3.0-12) 11.3.0)
reproduce: gfortran-11 -O2 repro.f -o repro &amp;&amp; ./repro
right under: f2c -O2
also wrong under: gfortran -O0; gfortran -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.3.5 wrong-value-concatenate-equality-character" classname="gfortran-11 -O2">
            <failure message="C//S.NE.T//S gives .FALSE., not .TRUE., with C=&apos;AB&apos;, S=&apos;A&apos;, T=&apos;AB &apos;" type="wrong-value">finding: wrong-value (violation), clause 6.3.5
expression: C//S.NE.T//S
operands: C=&apos;AB&apos; S=&apos;A&apos; T=&apos;AB &apos;
expected: .TRUE. (LOGICAL*4, bits 00000001)
observed: .FALSE. (LOGICAL*4, bits 00000000)
compiler: gfortran-11 -O2 (GNU Fortran (Debian 11.3.0-12) 11.3.0)
reproduce: gfortran-11 -O2 repro.f -o repro &amp;&amp; ./repro
right under: gfortran -O0; flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-cmplx" classname="gfortran-11 -O2">
            <failure message="CMPLX(F(Z)) calls a function too often, with Z=(1.0,0.0)" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: CMPLX(F(Z))
operands: Z=(1.0,0.0)
expected: (1.0,0.0) (COMPLEX*8, bits 3F800000 00000000)
detail: the function was called 2 times, not 1
compiler: gfortran-11 -O2 (GNU Fortran (Debian 11.3.0-12) 11.3.0)
reproduce: gfortran-11 -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-power-with-constant" classname="gfortran-11 -O2">
            <failure message="(-2)**IF(I) calls a function too often, with I=0" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: (-2)**IF(I)
operands: I=0
expected: 1 (INTEGER*4, bits 00000001)
detail: the function was called 4 times, not 1
compiler: gfortran-11 -O2 (GNU Fortran (Debian 11.3.0-12) 11.3.0)
reproduce: gfortran-11 -O2 repro.f -o repro &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran -O2; aarch64 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="gfortran-11 -O2">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex" classname="gfortran-11 -O2">
            <skipped message="inaccurate: Z/Z gives (NaN,0.0), not (1.0,0.0), with Z=(2.0E38,2.0E38)"/>
        </testcase>
        <testcase name="4.2 Constants" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.7 Substrings" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="15.4 Statement functions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="gfortran-11 -O2">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="gfortran-11 -O2">
        </testcase>
    </testsuite>
    <testsuite name="flang-new-19 -O2" tests="57" disabled="2" errors="0" failures="1">
        <properties>
            <property name="version" value="Debian flang-new version 19.1.7 (3~deb12u1)"/>
            <property name="target" value="x86_64-pc-linux-gnu"/>
        </properties>
        <testcase name="15.10 wrong-value-dim-integer" classname="flang-new-19 -O2">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: flang-new-19 -O2 (Debian flang-new version 19.1.7 (3~deb12u1))
reproduce: flang-new-19 -O2 repro.f -o repro &amp;&amp; ./repro
right under: f2c -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="flang-new-19 -O2">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex-folded" classname="flang-new-19 -O2">
            <skipped message="inaccurate: (0.0,1.0)/(2.0E38,2.0E38) gives (0.0,0.0), not (2.50000054E-39,2.50000054E-39)"/>
        </testcase>
        <testcase name="4.2 Constants" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.7 Substrings" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.3.5 Character comparison" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.1 Evaluation of operands" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.4 Statement functions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.9.2 Actual arguments" classname="flang-new-19 -O2">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="flang-new-19 -O2">
        </testcase>
    </testsuite>
    <testsuite name="flang-22 -O2" tests="57" disabled="2" errors="0" failures="1">
        <properties>
            <property name="version" value="Debian flang version 22.1.8 (1~deb12u1)"/>
            <property name="target" value="x86_64-pc-linux-gnu"/>
        </properties>
        <testcase name="15.10 wrong-value-dim-integer" classname="flang-22 -O2">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: flang-22 -O2 (Debian flang version 22.1.8 (1~deb12u1))
reproduce: flang-22 -O2 repro.f -o repro &amp;&amp; ./repro
right under: f2c -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="flang-22 -O2">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex-folded" classname="flang-22 -O2">
            <skipped message="inaccurate: (0.0,1.0)/(2.0E38,2.0E38) gives (0.0,0.0), not (2.50000054E-39,2.50000054E-39)"/>
        </testcase>
        <testcase name="4.2 Constants" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.7 Substrings" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="flang-22 -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.3.5 Character comparison" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.1 Evaluation of operands" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="flang-22 -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="flang-22 -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="flang-22 -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="flang-22 -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="flang-22 -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.4 Statement functions" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.9.2 Actual arguments" classname="flang-22 -O2">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="flang-22 -O2">
        </testcase>
    </testsuite>
    <testsuite name="f2c -O2" tests="61" disabled="1" errors="0" failures="10">
        <properties>
            <property name="version" value="f2c (Fortran to C Translator) version 20200916."/>
            <property name="target" value="x86_64"/>
        </properties>
        <testcase name="15.9.2 wrong-value-character-argument" classname="f2c -O2">
            <failure message="C = T; CALL S(C,(C),U); U gives &apos;XY&apos;, not &apos;A &apos;, with T=&apos;A&apos;" type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: C = T; CALL S(C,(C),U); U
operands: T=&apos;A&apos;
expected: &apos;A &apos; (CHARACTER*2, bits 4120)
observed: &apos;XY&apos; (CHARACTER*2, bits 5859)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: flang-new-19 -O2; flang-22 -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.4 wrong-value-statementfunction-folded" classname="f2c -O2">
            <failure message="D(X) = X; D(0.1) gives 5.122630465115234D-315, not 0.10000000149011612D0" type="wrong-value">finding: wrong-value (violation), clause 15.4
expression: D(X) = X; D(0.1)
expected: 0.10000000149011612D0 (REAL*8, bits 3FB99999A0000000)
permitted: 0.09999999552965083D0 to 0.10000000745058141D0
observed: 5.122630465115234D-315 (REAL*8, bits 000000003DCCCCCD)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.9.2 wrong-value-argument" classname="f2c -O2">
            <failure message="L = P; CALL L4S(L,.NOT.(.NOT.L),Q,L1); L1 gives .FALSE., not .TRUE., with P=.TRUE., Q=.FALSE." type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: L = P; CALL L4S(L,.NOT.(.NOT.L),Q,L1); L1
operands: P=.TRUE. Q=.FALSE.
expected: .TRUE. (LOGICAL*4, bits 00000001)
observed: .FALSE. (LOGICAL*4, bits 00000000)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10 wrong-type-cmplx-real" classname="f2c -O2">
            <failure message="CMPLX(D,E) has type COMPLEX*16, not COMPLEX*8, with D=0.1D0, E=0.0D0" type="wrong-type">finding: wrong-type (violation), clause 15.10
expression: CMPLX(D,E)
operands: D=0.1D0 E=0.0D0
expected: (0.1,0.0) (COMPLEX*8, bits 3DCCCCCD 00000000)
observed: (0.1D0,0.0D0) (COMPLEX*16, bits 3FB999999999999A 0000000000000000)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.1.4 wrong-type-multiply-real-with-constant" classname="f2c -O2">
            <failure message="D*0 has type INTEGER*4, not REAL*8, with D=0.0D0" type="wrong-type">finding: wrong-type (violation), clause 6.1.4
expression: D*0
operands: D=0.0D0
expected: 0.0D0 (REAL*8, bits 0000000000000000)
permitted: 0.0D0 to 0.0D0
observed: 0 (INTEGER*4, bits 00000000)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.1.4 wrong-type-multiply-complex-with-constant" classname="f2c -O2">
            <failure message="Z*0 has type INTEGER*4, not COMPLEX*8, with Z=(0.0,0.0)" type="wrong-type">finding: wrong-type (violation), clause 6.1.4
expression: Z*0
operands: Z=(0.0,0.0)
expected: (0.0,0.0) (COMPLEX*8, bits 00000000 00000000)
permitted: (0.0,0.0) to (0.0,0.0)
observed: 0 (INTEGER*4, bits 00000000)
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="6.1.4 rejects-valid-power-integer-with-constant" classname="f2c -O2">
            <failure message="I**(-1) is rejected by the compiler, with I=1" type="rejects-valid">finding: rejects-valid (violation), clause 6.1.4
expression: I**(-1)
operands: I=1
expected: 1 (INTEGER*4, bits 00000001)
detail: batch.f:
       zzs1:
    Error on line 6 of batch.f: integer**negative
    Error on line 7 of batch.f: integer**negative
       zzrun:
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="5.7 rejects-valid-add-integer-char-integer-index-character-substring" classname="f2c -O2">
            <failure message="C(I:INDEX(CHAR(J),S)+K) is rejected by the compiler, with C=&apos;A&apos;, I=1, J=0, K=1, S=&apos;A&apos;" type="rejects-valid">finding: rejects-valid (violation), clause 5.7
expression: C(I:INDEX(CHAR(J),S)+K)
operands: C=&apos;A&apos; I=1 J=0 K=1 S=&apos;A&apos;
expected: &apos;A&apos; (CHARACTER*1, bits 41)
detail: batch.f:
       zzs1:
    Error on line 11 of batch.f: p1_expr: bad tag &apos;-59&apos;
       zzrun:
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10 compiler-crash-char-integer-power-integer-with-constant" classname="f2c -O2">
            <failure message="CHAR(I**(-1)) crashes the compiler, with I=1" type="compiler-crash">finding: compiler-crash (violation), clause 15.10
expression: CHAR(I**(-1))
operands: I=1
expected: CHAR(1) (CHARACTER*1, bits 01)
detail: batch.f:
       zzs1:
    Error on line 6 of batch.f: integer**negative
    Compiler error line 6 of batch.f: Impossible tag 8 in routine putch1
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
right under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2; aarch64 -O2
</failure>
        </testcase>
        <testcase name="15.10.1 compiler-crash-on-remainder-by-zero" classname="f2c -O2">
            <failure message="MOD(7,0) crashes the compiler" type="compiler-crash">finding: compiler-crash (violation), clause 15.10.1
expression: MOD(7,0)
detail: case.f:
       MAIN:
    Warning on line 4 of case.f: attempted division by zero
    Compiler error line 4 of case.f: floating exception during constant evaluation; cannot recover
compiler: f2c -O2 (f2c (Fortran to C Translator) version 20200916.)
reproduce: f2c -!bs repro.f &amp;&amp; cc -w -fcommon -O2 repro.c -o repro -lf2c -lm &amp;&amp; ./repro
</failure>
        </testcase>
        <testcase name="15.10 inaccurate-mod-real" classname="f2c -O2">
            <skipped message="inaccurate: MOD(D,E) gives -Infinity, not 0.0D0, with D=1.0D0, E=9.8813129168249309D-324"/>
        </testcase>
        <testcase name="4.2 Constants" classname="f2c -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="f2c -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="f2c -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="f2c -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="f2c -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="f2c -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="f2c -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="f2c -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="f2c -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="f2c -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.3.5 Character comparison" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="f2c -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="f2c -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.1 Evaluation of operands" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="f2c -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="f2c -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="f2c -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="f2c -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="f2c -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="f2c -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="f2c -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="f2c -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="f2c -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="f2c -O2">
        </testcase>
    </testsuite>
    <testsuite name="aarch64 -O2" tests="59" disabled="3" errors="0" failures="5">
        <properties>
            <property name="version" value="GNU Fortran (Debian 12.2.0-14) 12.2.0"/>
            <property name="target" value="aarch64-linux-gnu"/>
        </properties>
        <testcase name="15.9.2 wrong-value-character-argument" classname="aarch64 -O2">
            <failure message="C = T; CALL S(C,(C),U); U gives &apos;XY&apos;, not &apos;A &apos;, with T=&apos;A&apos;" type="wrong-value">finding: wrong-value (violation), clause 15.9.2
expression: C = T; CALL S(C,(C),U); U
operands: T=&apos;A&apos;
expected: &apos;A &apos; (CHARACTER*2, bits 4120)
observed: &apos;XY&apos; (CHARACTER*2, bits 5859)
compiler: aarch64 -O2 (GNU Fortran (Debian 12.2.0-14) 12.2.0)
reproduce: aarch64-linux-gnu-gfortran -static -O2 repro.f -o repro &amp;&amp; qemu-aarch64 ./repro
right under: flang-new-19 -O2; flang-22 -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2; f2c -O2
</failure>
        </testcase>
        <testcase name="15.10 wrong-value-dim-integer" classname="aarch64 -O2">
            <failure message="DIM(I,J) gives 2094967296, not 0, with I=-200000000, J=2000000000" type="wrong-value">finding: wrong-value (violation), clause 15.10
expression: DIM(I,J)
operands: I=-200000000 J=2000000000
expected: 0 (INTEGER*4, bits 00000000)
observed: 2094967296 (INTEGER*4, bits 7CDEAA00)
compiler: aarch64 -O2 (GNU Fortran (Debian 12.2.0-14) 12.2.0)
reproduce: aarch64-linux-gnu-gfortran -static -O2 repro.f -o repro &amp;&amp; qemu-aarch64 ./repro
right under: f2c -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2; flang-new-19 -O2; flang-22 -O2
</failure>
        </testcase>
        <testcase name="6.3.5 wrong-value-concatenate-equality-character" classname="aarch64 -O2">
            <failure message="C//S.NE.T//S gives .FALSE., not .TRUE., with C=&apos;AB&apos;, S=&apos;A&apos;, T=&apos;AB &apos;" type="wrong-value">finding: wrong-value (violation), clause 6.3.5
expression: C//S.NE.T//S
operands: C=&apos;AB&apos; S=&apos;A&apos; T=&apos;AB &apos;
expected: .TRUE. (LOGICAL*4, bits 00000001)
observed: .FALSE. (LOGICAL*4, bits 00000000)
compiler: aarch64 -O2 (GNU Fortran (Debian 12.2.0-14) 12.2.0)
reproduce: aarch64-linux-gnu-gfortran -static -O2 repro.f -o repro &amp;&amp; qemu-aarch64 ./repro
right under: gfortran -O0; flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O2; gfortran-11 -O2
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-cmplx" classname="aarch64 -O2">
            <failure message="CMPLX(F(Z)) calls a function too often, with Z=(1.0,0.0)" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: CMPLX(F(Z))
operands: Z=(1.0,0.0)
expected: (1.0,0.0) (COMPLEX*8, bits 3F800000 00000000)
detail: the function was called 2 times, not 1
compiler: aarch64 -O2 (GNU Fortran (Debian 12.2.0-14) 12.2.0)
reproduce: aarch64-linux-gnu-gfortran -static -O2 repro.f -o repro &amp;&amp; qemu-aarch64 ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.6.1 extra-evaluation-power-with-constant" classname="aarch64 -O2">
            <failure message="(-2)**IF(I) calls a function too often, with I=0" type="extra-evaluation">finding: extra-evaluation (violation), clause 6.6.1
expression: (-2)**IF(I)
operands: I=0
expected: 1 (INTEGER*4, bits 00000001)
detail: the function was called 4 times, not 1
compiler: aarch64 -O2 (GNU Fortran (Debian 12.2.0-14) 12.2.0)
reproduce: aarch64-linux-gnu-gfortran -static -O2 repro.f -o repro &amp;&amp; qemu-aarch64 ./repro
right under: flang-new-19 -O2; flang-22 -O2; f2c -O2
also wrong under: gfortran -O0; gfortran -O2; gfortran-11 -O2
note: 6.6.1 lets a processor leave a function reference out. No clause lets it execute one twice, and a function with a side effect shows the difference.
</failure>
        </testcase>
        <testcase name="6.1.4 inaccurate-ipower-real" classname="aarch64 -O2">
            <skipped message="inaccurate: X**I gives 0.0, not 7.34683969E-40, with I=-130, X=2.0"/>
        </testcase>
        <testcase name="6.1.4 inaccurate-divide-complex" classname="aarch64 -O2">
            <skipped message="inaccurate: Z/Z gives (NaN,0.0), not (1.0,0.0), with Z=(2.0E38,2.0E38)"/>
        </testcase>
        <testcase name="15.10 inaccurate-dim-real-multiply-real" classname="aarch64 -O2">
            <skipped message="inaccurate: DIM(X*Y,A) gives 3.1499999, not 3.1499996, with A=2.0, X=5.0, Y=1.03"/>
        </testcase>
        <testcase name="4.2 Constants" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.4 Subscripts" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.4.2 Subscripts" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.4.3 Subscripts" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.7 Substrings" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.7.1 Substrings" classname="aarch64 -O2">
        </testcase>
        <testcase name="5.7.2 Substrings" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1 Arithmetic expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.1 Arithmetic operators" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.2 Arithmetic precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.2.1 Primaries" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.2.2 Arithmetic precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.2.3 Arithmetic precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.2.4 Arithmetic precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.3 Arithmetic constant expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.3.1 Arithmetic constant expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.1.5 Integer division" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.2.1 Concatenation" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.2.2 Character expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.2.3 Character expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.3.1 Relational expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.3.2 Arithmetic relations" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.3.3 Arithmetic comparison" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.3.4 Relational expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.1 Logical expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2.1 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2.2 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2.3 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2.4 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.2.5 Logical precedence" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.3 Logical operators" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.4.4 Logical expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.5 Precedence of operators" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6 Evaluation of expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.2 Order of function references" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.3 Integrity of parentheses" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.4 Equivalent arithmetic" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.5 Evaluation of strings" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.6 Equivalent comparisons" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.6.7 Equivalent logic" classname="aarch64 -O2">
        </testcase>
        <testcase name="6.7 Constant expressions" classname="aarch64 -O2">
        </testcase>
        <testcase name="10.1 Arithmetic assignment" classname="aarch64 -O2">
        </testcase>
        <testcase name="10.2 Logical assignment" classname="aarch64 -O2">
        </testcase>
        <testcase name="10.4 Character assignment" classname="aarch64 -O2">
        </testcase>
        <testcase name="11.5 Logical IF" classname="aarch64 -O2">
        </testcase>
        <testcase name="15.4 Statement functions" classname="aarch64 -O2">
        </testcase>
        <testcase name="15.4.1 Statement functions" classname="aarch64 -O2">
        </testcase>
        <testcase name="15.4.2 Statement functions" classname="aarch64 -O2">
        </testcase>
        <testcase name="15.5 External functions" classname="aarch64 -O2">
        </testcase>
        <testcase name="15.10.1 Intrinsic functions" classname="aarch64 -O2">
        </testcase>
    </testsuite>
    <testsuite name="run" tests="1" disabled="0" errors="0" failures="0">
        <testcase name="something was judged">
        </testcase>
    </testsuite>
</testsuites>
