C     clause: 6.6
C     invalid: 6.6 integer-overflow folded
C     The sum is one more than the largest INTEGER.
      PRINT *, 2147483647+1
      END
