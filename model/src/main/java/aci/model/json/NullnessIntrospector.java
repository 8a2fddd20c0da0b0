package aci.model.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import org.jspecify.annotations.Nullable;

/** Makes a record's component required unless it is {@link Nullable}, so that reading cannot break null checks. */
final class NullnessIntrospector extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
        if (member instanceof AnnotatedParameter parameter
                && parameter.getDeclaringClass().isRecord()) {
            AnnotatedType type = parameter
                    .getDeclaringClass()
                    .getRecordComponents()[parameter.getIndex()]
                    .getAnnotatedType();
            Nulls value = type.isAnnotationPresent(Nullable.class) ? Nulls.SET : Nulls.FAIL;
            boolean mayHoldNull = type instanceof AnnotatedArrayType
                    || (type instanceof AnnotatedParameterizedType list
                            && list.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class));
            return JsonSetter.Value.construct(value, mayHoldNull ? Nulls.DEFAULT : Nulls.FAIL);
        }
        return super.findSetterInfo(member);
    }
}
