C     clause: 6.6
C     invalid: 6.6 integer-overflow runtime
C     The sum is one more than the largest INTEGER.
      I = 2147483647
      J = 1
      PRINT *, I+J
      END
