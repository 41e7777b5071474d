C     clause: 6.3.2
C     invalid: 6.3.2 ordered-complex-comparison runtime
C     Complex values can only be equal or unequal.
      COMPLEX C
      C = (1.0,2.0)
      X = 3.0
      PRINT *, C .LT. X
      END
