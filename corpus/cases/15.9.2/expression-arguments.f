C     clause: 15.9.2, 6.6.3
C     A variable in parentheses is an expression. Its value is taken
C     before the call, and stays when the variable changes.
      I = 1
      X = 1.5
      CALL S(I, (I), I+0, J, K)
      CALL T(X, (X), Y)
C     expect: INTEGER*4 9
      PRINT *, I
C     expect: INTEGER*4 1
      PRINT *, J
C     expect: INTEGER*4 1
      PRINT *, K
C     expect: REAL*4 1.5
      PRINT *, Y
      END
      SUBROUTINE S(I, I1, I2, J, K)
      I = 9
      J = I1
      K = I2
      END
      SUBROUTINE T(X, X1, Y)
      X = 9.0
      Y = X1
      END
