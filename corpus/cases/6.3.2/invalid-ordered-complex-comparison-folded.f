C     clause: 6.3.2
C     invalid: 6.3.2 ordered-complex-comparison folded
C     Complex values can only be equal or unequal.
      PRINT *, (1.0,2.0) .LT. 3.0
      END
