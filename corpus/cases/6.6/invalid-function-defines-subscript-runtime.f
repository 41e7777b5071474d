C     clause: 6.6
C     invalid: 6.6 function-defines-operand runtime
C     F changes I, which the same statement uses as a subscript.
      DIMENSION A(2)
      DATA A /2*0.0/
      I = 1
      A(I) = F(I)
      PRINT *, A(1)
      END
      FUNCTION F(K)
      K = K+1
      F = 5.0
      END
