C     X3.9-1978 15.10: rejects valid
      COMPLEX Z
      VOLATILE Z
      Z = (0.0,0.0)
      PRINT *, CHAR(INT(Z))
      END
