C     clause: 6.1.3
C     invalid: 6.1.3 variable-in-constant-expression runtime
C     A variable is not a constant, even with an initial value.
      PARAMETER (P = X+1)
      DATA X /2.0/
      PRINT *, P
      END
