C     clause: 6.1.3
C     invalid: 6.1.3 function-in-constant-expression folded
C     A constant expression refers to no function, not even an intrinsic
C     one.
      PARAMETER (P = ABS(-2.0))
      PRINT *, P
      END
