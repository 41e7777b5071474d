C     clause: 6.6
C     invalid: 6.6 integer-division-by-zero runtime
C     The quotient has no mathematical value.
      I = 7
      J = 0
      PRINT *, I/J
      END
