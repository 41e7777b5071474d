C     clause: 6.1.3
C     invalid: 6.1.3 real-exponent-in-constant-expression folded
C     An exponent in a constant expression must be an integer.
      PARAMETER (P = 4.0**0.5)
      PRINT *, P
      END
