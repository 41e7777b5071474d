C     clause: 6.6
C     invalid: 6.6 real-division-by-zero runtime
C     The quotient has no mathematical value.
      X = 7.0
      Y = 0.0
      PRINT *, X/Y
      END
