C     clause: 6.1.4
C     The value is subnormal. One over X**130 gives zero instead, which
C     is inaccurate but breaks no rule.
      X = 2.0
      N = -130
C     expect: REAL*4 7.34684E-40
      PRINT *, X**N
      END
