C     clause: 6.6.3
C     The product in parentheses is rounded before the sum. A fused
C     multiply and add would give one.
      A = 4097.0
      B = 4097.0
      C = -16785408.0
C     expect: REAL*4 0.0
      PRINT *, (A*B)+C
C     expect: REAL*4 0.0
      PRINT *, C+(A*B)
      END
